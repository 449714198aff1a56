type: object
properties:
  id: { type: integer }
  name: { type: string }
  nickname: { type: string }
  status: { type: string, enum: [home, lost] }
required: [id, name, status]
