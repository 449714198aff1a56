openapi: 3.1.0
info:
  title: Dogs
  version: 1.0.0
paths:
  /dogs/{id}:
    get:
      operationId: getDog
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The dog.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Dog' }
        '404':
          description: There is no such dog.
components:
  schemas:
    Dog:
      type: object
      required: [name]
      properties:
        name: { type: string }
        owner: { $ref: '#/components/schemas/Owner' }
    Owner:
      type: object
      properties:
        email: { type: string, format: email }
        fax: { type: string }
