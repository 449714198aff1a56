id: HALLUCINATE_202603
title: OpenAPI documents that a HallucinateAPI server will serve
provider: HallucinateAPI
baseline: 2026-03
sources:
  - https://github.com/UnitVectorY-Labs/hallucinateapi

api:
  methods: [GET, POST]
  reserved-paths: [/, /openapi.json, /openapi.yaml]
  # Judges the response schemas, unless another provider profile is named beside this one.
  default-profile: GEMINI_202602

checks:
  not-openapi-3: error
  path-reserved: error
  method-unserved: warning
  request-schema-missing: error
  parameter-schema-missing: error
  response-schema-missing: error
  response-ref: error

limits:
  response-depth: 10
