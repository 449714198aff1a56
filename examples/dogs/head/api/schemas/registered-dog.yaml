type: object
properties:
  id: { type: integer }
  name: { type: string }
  microchip: { type: string }
  status: { type: string, enum: [home, lost, fostered] }
required: [id, name, status]
