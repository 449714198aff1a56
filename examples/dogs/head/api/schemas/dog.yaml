type: object
properties:
  name: { type: string, examples: [Rex] }
  breed: { type: string, examples: [Beagle] }
  weight: { type: number, description: In kilograms. }
additionalProperties: false
required: [name, breed]
