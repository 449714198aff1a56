consumer: vet-portal
version: 2.1.0
environment: prod
spec: api/openapi.yaml
uses:
  - operation: POST /dogs
    fields: [id]
  - operation: GET /dogs/{id}
    fields: [name]
