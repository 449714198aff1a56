"use strict";exports.id=7022,exports.ids=[7022],exports.modules={2912:((c,l,n)=>{n.d(l,{n:()=>m});var p=n(1458);const o=(s,d)=>`# openapi.yaml
openapi: 3.1.0
info: { title: Dogs, version: 1.0.0 }
paths:
  /dogs:
    get:
      parameters:
        - { name: limit, in: query, schema: { type: integer, maximum: ${s} } }
      responses:
        '200':
          description: A dog
          content:
            application/json:
              schema: { type: object, properties: { name: { type: string } }, required: [${d}] }
`,r=o(100,""),t=s=>`# .github/specgate/consumers/vet-portal.yml
consumer: vet-portal
${s}
`,a=s=>t(`spec: openapi.yaml
uses:
  - ${s}`),e=s=>`${a(`operation: GET /dogs
interactions: [calls.json]`)}# .github/specgate/consumers/calls.json
{ "request": { "method": "GET", "path": "/dogs?limit=${s}" }, "response": { "statusCode": 200, "body": {} } }
`,i="One that the base has already does not block.",m=(0,p.x)("consumer",{"consumer-file-invalid":{severity:"error",explanation:`A consumer file cannot be read, or has a misspelt key or a wrong value. ${i}`,example:{head:r+t(`spec: openapi.yaml
usess: []`)}},"consumer-unknown-spec":{severity:"error",explanation:`A consumer file names a spec that is not in the repository, so nothing protects that consumer. ${i}`,example:{head:r+t(`spec: openapi.yml
uses: []`)}},"consumer-unknown-operation":{severity:"error",explanation:`A consumer file names an operation that its spec does not have. ${i}`,example:{head:r+a("operation: GET /dog")}},"consumer-unknown-field":{severity:"error",explanation:`A consumer file names a field that no response of the operation has. ${i}`,example:{head:r+a("{ operation: GET /dogs, fields: [nmae] }")}},"consumer-recording-unreadable":{severity:"error",explanation:`A recording that a consumer file lists is missing, or is neither a HAR file nor plain interactions. ${i}`,example:{head:r+a(`operation: GET /dogs
interactions: [missing.har]`)}},"consumer-recording-mismatch":{severity:"warning",explanation:"A new or changed recording holds calls that the contract rejects already, or no calls to the API at all. Those cannot show a later break.",example:{head:r+e("many")}},"recorded-request-rejected":{severity:"error",explanation:"A request that a consumer has recorded was valid under the base contract, and the head contract rejects it.",example:{base:r+e("80"),head:o(50,"")+e("80")}},"recorded-response-rejected":{severity:"error",explanation:"A response that a consumer has recorded was valid under the base contract, and the head contract rejects it. Where the server really answers differently now, recording it again in the same pull request settles it.",example:{base:r+e("80"),head:o(100,"name")+e("80")}}})}),8516:((c,l,n)=>{n.d(l,{E4:()=>d,Y:()=>u,cj:()=>f});var p=n(1458);const[o,r,t]=["OPENAI_202602","GEMINI_202602","ANTHROPIC_202610"],a="HALLUCINATE_202603",e=(h,y)=>({head:`# --profile ${h}
${y}
`}),i=(h,y)=>e(h,`openapi: 3.1.0
info: { title: Dogs, version: 1.0.0 }
paths: {${y&&` ${y} `}}`),m=(0,p.x)("profile",{"profile-keyword-refused":{severity:"error",explanation:"The provider answers 400 to a schema with this keyword.",example:e(t,`type: integer
minimum: 1`)},"profile-keyword-ignored":{severity:"warning",explanation:"The provider takes the schema but does not obey this keyword, so the output may not fit it.",example:e(r,`type: string
pattern: ^[a-z]+$`)},"profile-keyword-unverified":{severity:"warning",explanation:"The provider does not document this keyword, and it is not known to refuse it.",example:e(o,`type: string
examples: [Rex]`)},"profile-value-unsupported":{severity:"error",explanation:"The provider knows the keyword, but not with this value. It is a warning where the value is ignored or undocumented.",example:e(o,`type: string
format: uri`)},"profile-schema-malformed":{severity:"error",explanation:"A keyword has a value that JSON Schema does not allow, so no provider can read it.",example:e(r,"type: text")},"profile-ref-unresolved":{severity:"error",explanation:"A `$ref` leads nowhere, so the schema cannot be sent.",example:e(r,"$ref: '#/$defs/Dog'")},"profile-ref-cycle":{severity:"error",explanation:"A `$ref` leads back to itself through nothing but `$ref`s, so it defines no schema.",example:e(r,"$ref: '#'")},"profile-limit-exceeded":{severity:"error",explanation:"The schema is larger or deeper than the provider allows. It is a warning where that depends on how the provider counts.",example:e(t,`type: string
pattern: ^a{1,5000}$`)},"profile-nothing-checked":{severity:"warning",explanation:"The profile found no schema to judge, or is narrowed to a name that the document does not have.",example:i(r,"")}}),s=(0,p.x)("profile",{"profile-root-not-object":{severity:"error",explanation:"The provider takes only an object as the whole output.",example:e(o,"type: string")},"profile-root-union":{severity:"error",explanation:"The provider takes `anyOf` only below the root.",example:e(o,"anyOf: [{ type: string }, { type: number }]")},"profile-type-missing":{severity:"error",explanation:"A schema says nothing of its type, and the provider cannot generate just any value.",example:e(r,"description: Anything")},"profile-enum-without-type":{severity:"error",explanation:"The provider does not infer the type of an `enum` or `const` from its values.",example:e(r,"enum: [small, large]")},"profile-enum-beside-type-list":{severity:"error",explanation:"The provider matches `enum` values against one type only.",example:e(t,`type: [string, 'null']
enum: [small, null]`)},"profile-enum-line-feed":{severity:"error",explanation:"An `enum` or `const` string holds a line feed, which the provider cannot generate.",example:e(o,`type: string
const: "a\\nb"`)},"profile-items-missing":{severity:"error",explanation:"An array does not say what its items are.",example:e(r,"type: array")},"profile-object-open":{severity:"error",explanation:"An object does not set `additionalProperties: false`. The provider generates declared properties only.",example:e(t,"type: object")},"profile-properties-missing":{severity:"error",explanation:"An object has no `properties` key. An empty one will do.",example:e(o,`type: object
additionalProperties: false`)},"profile-property-optional":{severity:"error",explanation:"A property is not in `required`. The provider writes every property, so an optional one has to be nullable instead.",example:e(o,`type: object
properties: { name: { type: string } }`)},"profile-ordering-missing":{severity:"error",explanation:"An object does not give the order of its properties in `propertyOrdering`.",example:e("GEMINI_202503",`type: object
properties: { name: { type: string } }`)},"profile-name-undeclared":{severity:"error",explanation:"`required` or `propertyOrdering` names a property that `properties` lacks.",example:e(r,`type: object
required: [name]`)},"profile-name-repeated":{severity:"error",explanation:"`required` or `propertyOrdering` names a property twice.",example:e(r,`type: object
properties: { name: { type: string } }
propertyOrdering: [name, name]`)},"profile-pattern-lookaround":{severity:"error",explanation:"A pattern looks ahead or behind, which the provider cannot compile.",example:e(o,`type: string
pattern: ^(?!0)`)},"profile-pattern-backreference":{severity:"error",explanation:"A pattern refers back to a group, which the provider cannot compile.",example:e(t,`type: string
pattern: (a)\\1`)},"profile-pattern-word-boundary":{severity:"error",explanation:"A pattern holds a word boundary, which the provider cannot compile.",example:e(t,`type: string
pattern: \\bdog`)},"profile-ref-external":{severity:"error",explanation:"A standalone schema refers to another document, which the provider does not get.",example:e(r,"$ref: dog.yaml")},"profile-ref-target":{severity:"error",explanation:"A `$ref` leads to neither the root nor one of its definitions.",example:e(o,`properties:
  name: { type: string }
  alias: { $ref: '#/properties/name' }`)},"profile-ref-siblings":{severity:"error",explanation:"A `$ref` has other keywords beside it, as Pydantic writes for a described field whose type is a model.",example:e(o,`properties:
  mother: { $ref: '#', description: Its dam }`)},"profile-ref-in-allof":{severity:"error",explanation:"A part of `allOf` is a `$ref`.",example:e(t,`allOf: [{ $ref: '#/$defs/Name' }]
$defs: { Name: { type: string } }`)},"profile-recursion":{severity:"error",explanation:"A schema refers to itself, and the provider takes no recursion.",example:e(t,`properties:
  mother: { $ref: '#' }`)},"profile-required-recursion":{severity:"error",explanation:"A schema refers to itself through required properties alone. The provider unrolls a cycle only where it can leave a property out.",example:e(r,`properties:
  mother: { $ref: '#' }
required: [mother]`)},"profile-not-openapi-3":{severity:"error",explanation:"The server reads OpenAPI 3 documents only.",example:e(a,"swagger: '2.0'")},"profile-path-reserved":{severity:"error",explanation:"The server keeps this path for its own pages.",example:i(a,"/openapi.json: { get: {} }")},"profile-method-unserved":{severity:"warning",explanation:"The server answers this method with 405.",example:i(a,"/dogs: { delete: {} }")},"profile-request-schema-missing":{severity:"error",explanation:"A POST has no `application/json` body schema, which the server needs to check requests.",example:i(a,"/dogs: { post: {} }")},"profile-parameter-schema-missing":{severity:"error",explanation:"A parameter has no `schema`, which the server needs to check requests.",example:i(a,"/dogs: { get: { parameters: [{ name: breed, in: query }] } }")},"profile-response-schema-missing":{severity:"error",explanation:"An operation has no `application/json` schema for status 200, which is what the model is asked to fill.",example:i(a,"/dogs: { get: {} }")},"profile-response-ref":{severity:"error",explanation:"A response schema holds a `$ref`. The server follows one only where it is the whole schema.",example:i(a,"/dogs: { get: { responses: { 200: { content: { application/json: { schema: { items: { $ref: dog.yaml } } } } } } } }")}}),d={...m,...s},f=Object.keys(s).map(h=>h.replace("profile-",""));function u(h){return d[`profile-${h}`]}}),7022:((c,l,n)=>{n.d(l,{y:()=>i});var p=n(4766),o=n(3233),r=n(2912),t=n(2690),a=n(8516),e=n(2063);const i=[o.r,t.h,e.n,a.E4,r.n,p.q].flatMap(m=>Object.values(m))}),2063:((c,l,n)=>{n.d(l,{n:()=>m});var p=n(1458);const o="info: { title: Dogs, version: 1.0.0 }",r=(s,d="openapi: 3.0.3")=>({head:`${d}
${o}
${s}
`}),t=s=>({head:`${s}
`}),a="responses: { 200: { description: OK } }",e=(s,d="/dogs",f)=>r(`paths:
  ${d}:
    get:
      ${s.replaceAll(`
`,`
      `)}`,f),i=s=>`  /dogs/{${s}}:
    parameters: [{ name: ${s}, in: path, required: true, schema: {} }]
    get: { ${a} }`,m=(0,p.x)("validity",{"unknown-field":{severity:"error",explanation:"The specification does not define this field here. Fields of your own start with `x-`.",example:e(`sumary: List dogs
${a}`)},"missing-field":{severity:"error",explanation:"An object lacks a field that the specification requires.",example:e("responses: { 200: {} }")},"invalid-value":{severity:"error",explanation:"A value has a type, form or size that the meta-schema does not allow.",example:t("type: strng")},"invalid-name":{severity:"error",explanation:"A path, status code, component name or method is not of the form that the specification demands.",example:e("responses: { ok: { description: OK } }")},"conflicting-fields":{severity:"error",explanation:"An object has two fields that rule each other out, such as `example` and `examples`.",example:r(`paths: {}
components:
  links:
    Owner: { operationId: a, operationRef: b }`)},"duplicate-key":{severity:"error",explanation:"A key is written twice in one object. Some parsers refuse the file, and others drop one value.",example:t(`type: string
type: integer`)},"duplicate-item":{severity:"error",explanation:"A list whose items must differ repeats one. In an `enum` this is a warning.",example:t("required: [name, name]")},"misspelt-keyword":{severity:"warning",explanation:"A schema has a key that is close to a keyword. Validators ignore it, so it constrains nothing.",example:t(`type: string
maxLenght: 20`)},"other-version-syntax":{severity:"warning",explanation:"OpenAPI 3.0 syntax in 3.1 or the reverse, or a keyword of another draft. Tools ignore or refuse it.",example:r(`components:
  schemas:
    Name: { type: string, nullable: true }`,"openapi: 3.1.0")},"ref-unresolved":{severity:"error",explanation:"A `$ref` or a discriminator mapping leads to a file or a place that does not exist.",example:t("$ref: '#/$defs/Dog'")},"ref-outside-repository":{severity:"error",explanation:"A `$ref` leads out of the repository. It is never followed.",example:t("$ref: ../elsewhere/dog.yaml")},"ref-remote":{severity:"warning",explanation:"A `$ref` names a URL. Nothing is fetched, so its target is neither validated nor compared.",example:t("$ref: https://example.com/dog.json")},"ref-cycle":{severity:"error",explanation:"`$ref`s lead round in a circle without ever reaching a definition. Recursive schemas are fine.",example:t(`$defs:
  Dog: { $ref: '#/$defs/Pet' }
  Pet: { $ref: '#/$defs/Dog' }`)},"ref-wrong-kind":{severity:"error",explanation:"A `$ref` leads to another kind of object than the one that it stands for.",example:e("responses: { 200: { $ref: '#/info' } }")},"ref-misplaced":{severity:"warning",explanation:"A `$ref` stands where the specification allows none. It is followed, but many tools will not do so.",example:r(`paths: { $ref: '#/x-paths' }
x-paths: {}`)},"duplicate-operation-id":{severity:"error",explanation:"Two operations have the same operationId.",example:r(`paths:
  /dogs:
    get: { operationId: dogs, ${a} }
    put: { operationId: dogs, ${a} }`)},"duplicate-path":{severity:"error",explanation:"Two paths differ only in the names of their parameters, so they match the same URLs.",example:r(`paths:
${i("id")}
${i("name")}`)},"duplicate-parameter":{severity:"error",explanation:"One list names a parameter twice in the same location. An operation may override its path.",example:e(`parameters:
  - { name: age, in: query, schema: {} }
  - { name: age, in: query, schema: {} }
${a}`)},"conflicting-parameters":{severity:"error",explanation:"A body parameter goes with formData or another body, or a querystring parameter with other query ones.",example:e(`parameters:
  - { name: dog, in: body, schema: {} }
  - { name: photo, in: formData, type: file }
${a}`,"/dogs","swagger: '2.0'")},"path-parameter-undeclared":{severity:"error",explanation:"A path has a `{variable}` that no path parameter declares.",example:e(a,"/dogs/{id}")},"path-parameter-unused":{severity:"error",explanation:"A path parameter has no `{variable}` in its path.",example:e(`parameters: [{ name: id, in: path, required: true, schema: {} }]
${a}`)},"path-parameter-not-required":{severity:"error",explanation:"A path parameter lacks `required: true`.",example:e(`parameters: [{ name: id, in: path, schema: {} }]
${a}`,"/dogs/{id}")},"undefined-security-scheme":{severity:"error",explanation:"A security requirement names a scheme that the document does not define.",example:r(`paths: {}
security: [{ apiKey: [] }]`)},"invalid-pattern":{severity:"error",explanation:"A pattern is no regular expression. One in the syntax of another engine, such as `(?i)`, is a warning.",example:t("pattern: '[a-z'")},"invalid-example":{severity:"warning",explanation:"An example does not fit its schema, so one of the two misleads the reader.",example:t(`type: integer
examples: [three]`)},"invalid-default":{severity:"warning",explanation:"A default does not fit its schema.",example:t(`enum: [small, large]
default: medium`)},"discriminator-property-missing":{severity:"warning",explanation:"A variant does not declare the property by which its discriminator tells the variants apart.",example:t(`discriminator: { propertyName: kind }
oneOf:
  - properties: { kind: {} }
  - properties: { name: {} }`)},"unsatisfiable-schema":{severity:"warning",explanation:"The constraints of a schema contradict each other, so it rejects every value.",example:t(`type: integer
minimum: 10
maximum: 1`)},"non-standard-json":{severity:"warning",explanation:"A JSON file has comments or trailing commas. It is read all the same, but strict parsers refuse it.",example:t('{ "type": "string", }')},"doubtful-encoding":{severity:"warning",explanation:"A file is not UTF-8 or UTF-16, and does not look like Windows-1252 either, so its text may be misread.",example:t(`# Saved as Windows-1251
title: \u0421\u043E\u0431\u0430\u043A\u0430`)},"missing-operation-id":{severity:"info",explanation:"An operation has no operationId, so generators make up a name from its path.",example:e(a)},"empty-response-description":{severity:"info",explanation:"The description of a response is empty.",example:e("responses: { 200: { description: '' } }")},"object-without-properties":{severity:"info",explanation:"An object schema says nothing of what it holds, so changes to its contents cannot be seen.",example:t("type: object")}})}),4766:((c,l,n)=>{n.d(l,{q:()=>t});var p=n(1458);const o=`# openapi.yaml
openapi: 3.1.0
info: { title: Dogs, version: 1.0.0 }
paths:
  /dogs:
    get:
      parameters:
        - { name: limit, in: query, schema: { type: integer } }
      responses:
        '200':
          description: A dog
          content:
            application/json: { schema: { type: object, required: [name] } }
            application/xml: { schema: { type: object } }
`,r=a=>({head:`${o}# recording.yaml
${a}
`}),t=(0,p.x)("consumer",{"traffic-unknown-operation":{severity:"error",explanation:"A recorded request matches no operation of the contract by its method and path.",example:r("request: { method: GET, path: /cats }")},"traffic-request-invalid":{severity:"error",explanation:"A parameter, the media type or the body of a recorded request is not what the contract asks for.",example:r("request: { method: GET, path: '/dogs?limit=ten' }")},"traffic-response-invalid":{severity:"error",explanation:"The status, a header, the media type or the body of a recorded response is not what the contract promises.",example:r(`request: { method: GET, path: /dogs }
response: { statusCode: 200, body: { age: 3 } }`)},"traffic-not-checked":{severity:"warning",explanation:"A part of a recorded call could not be checked: the recorder left its body out, the body is XML or another format that specgate does not read, or the contract refers to something that is not there.",example:r(`request: { method: GET, path: /dogs }
response: { statusCode: 200, headers: { content-type: application/xml }, body: <dog/> }`)},"traffic-skipped":{severity:"info",explanation:"A HAR file holds entries that are no calls to the API: those to other hosts, page resources and CORS preflights. They are counted and left out.",example:r(`log:
  entries:
    - request: { method: GET, url: https://dogs.example/dogs }
    - request: { method: GET, url: https://fonts.example/sans.woff2 }`)}})})};
