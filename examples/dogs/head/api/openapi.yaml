openapi: 3.1.0
info:
  title: Dogs
  version: 1.4.0
paths:
  /dogs:
    get:
      operationId: listDogs
      parameters:
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 500 }
        - name: breed
          in: query
          schema: { type: string }
      responses:
        '200':
          description: The dogs on the register.
          content:
            application/json:
              schema:
                type: array
                items: { $ref: schemas/registered-dog.yaml }
    post:
      operationId: registerDog
      requestBody: { $ref: '#/components/requestBodies/Dog' }
      responses:
        '201': { $ref: '#/components/responses/Dog' }
  /dogs/{id}:
    parameters:
      - name: id
        in: path
        required: true
        schema: { type: integer }
    get:
      operationId: getDog
      responses:
        '200': { $ref: '#/components/responses/Dog' }
    put:
      operationId: replaceDog
      requestBody: { $ref: '#/components/requestBodies/Dog' }
      responses:
        '200': { $ref: '#/components/responses/Dog' }
    delete:
      operationId: removeDog
      responses:
        '204': { description: The dog is off the register. }
components:
  requestBodies:
    Dog:
      required: true
      content:
        application/json:
          schema: { $ref: schemas/dog.yaml }
  responses:
    Dog:
      description: The dog as it is registered.
      content:
        application/json:
          schema: { $ref: schemas/registered-dog.yaml }
