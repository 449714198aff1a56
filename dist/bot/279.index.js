export const id=279,ids=[279],modules={52912:((E,A,p)=>{p.d(A,{n:()=>$});var x=p(91458);const m=(e,w)=>`# openapi.yaml
openapi: 3.1.0
info: { title: Dogs, version: 1.0.0 }
paths:
  /dogs:
    get:
      parameters:
        - { name: limit, in: query, schema: { type: integer, maximum: ${e} } }
      responses:
        '200':
          description: A dog
          content:
            application/json:
              schema: { type: object, properties: { name: { type: string } }, required: [${w}] }
`,r=m(100,""),a=e=>`# .github/specgate/consumers/vet-portal.yml
consumer: vet-portal
${e}
`,o=e=>a(`spec: openapi.yaml
uses:
  - ${e}`),t=e=>`${o(`operation: GET /dogs
interactions: [calls.json]`)}# .github/specgate/consumers/calls.json
{ "request": { "method": "GET", "path": "/dogs?limit=${e}" }, "response": { "statusCode": 200, "body": {} } }
`,f="One that the base has already does not block.",$=(0,x.x)("consumer",{"consumer-file-invalid":{severity:"error",explanation:`A consumer file cannot be read, or has a misspelt key or a wrong value. ${f}`,example:{head:r+a(`spec: openapi.yaml
usess: []`)}},"consumer-unknown-spec":{severity:"error",explanation:`A consumer file names a spec that is not in the repository, so nothing protects that consumer. ${f}`,example:{head:r+a(`spec: openapi.yml
uses: []`)}},"consumer-unknown-operation":{severity:"error",explanation:`A consumer file names an operation that its spec does not have. ${f}`,example:{head:r+o("operation: GET /dog")}},"consumer-unknown-field":{severity:"error",explanation:`A consumer file names a field that no response of the operation has. ${f}`,example:{head:r+o("{ operation: GET /dogs, fields: [nmae] }")}},"consumer-recording-unreadable":{severity:"error",explanation:`A recording that a consumer file lists is missing, or is neither a HAR file nor plain interactions. ${f}`,example:{head:r+o(`operation: GET /dogs
interactions: [missing.har]`)}},"consumer-recording-mismatch":{severity:"warning",explanation:"A new or changed recording holds calls that the contract rejects already, or no calls to the API at all. Those cannot show a later break.",example:{head:r+t("many")}},"recorded-request-rejected":{severity:"error",explanation:"A request that a consumer has recorded was valid under the base contract, and the head contract rejects it.",example:{base:r+t("80"),head:m(50,"")+t("80")}},"recorded-response-rejected":{severity:"error",explanation:"A response that a consumer has recorded was valid under the base contract, and the head contract rejects it. Where the server really answers differently now, recording it again in the same pull request settles it.",example:{base:r+t("80"),head:m(100,"name")+t("80")}}})}),8516:((E,A,p)=>{p.d(A,{E4:()=>w,Y:()=>j,cj:()=>k});var x=p(91458);const[m,r,a]=["OPENAI_202602","GEMINI_202602","ANTHROPIC_202610"],o="HALLUCINATE_202603",t=(h,b)=>({head:`# --profile ${h}
${b}
`}),f=(h,b)=>t(h,`openapi: 3.1.0
info: { title: Dogs, version: 1.0.0 }
paths: {${b&&` ${b} `}}`),$=(0,x.x)("profile",{"profile-keyword-refused":{severity:"error",explanation:"The provider answers 400 to a schema with this keyword.",example:t(a,`type: integer
minimum: 1`)},"profile-keyword-ignored":{severity:"warning",explanation:"The provider takes the schema but does not obey this keyword, so the output may not fit it.",example:t(r,`type: string
pattern: ^[a-z]+$`)},"profile-keyword-unverified":{severity:"warning",explanation:"The provider does not document this keyword, and it is not known to refuse it.",example:t(m,`type: string
examples: [Rex]`)},"profile-value-unsupported":{severity:"error",explanation:"The provider knows the keyword, but not with this value. It is a warning where the value is ignored or undocumented.",example:t(m,`type: string
format: uri`)},"profile-schema-malformed":{severity:"error",explanation:"A keyword has a value that JSON Schema does not allow, so no provider can read it.",example:t(r,"type: text")},"profile-ref-unresolved":{severity:"error",explanation:"A `$ref` leads nowhere, so the schema cannot be sent.",example:t(r,"$ref: '#/$defs/Dog'")},"profile-ref-cycle":{severity:"error",explanation:"A `$ref` leads back to itself through nothing but `$ref`s, so it defines no schema.",example:t(r,"$ref: '#'")},"profile-limit-exceeded":{severity:"error",explanation:"The schema is larger or deeper than the provider allows. It is a warning where that depends on how the provider counts.",example:t(a,`type: string
pattern: ^a{1,5000}$`)},"profile-nothing-checked":{severity:"warning",explanation:"The profile found no schema to judge, or is narrowed to a name that the document does not have.",example:f(r,"")}}),e=(0,x.x)("profile",{"profile-root-not-object":{severity:"error",explanation:"The provider takes only an object as the whole output.",example:t(m,"type: string")},"profile-root-union":{severity:"error",explanation:"The provider takes `anyOf` only below the root.",example:t(m,"anyOf: [{ type: string }, { type: number }]")},"profile-type-missing":{severity:"error",explanation:"A schema says nothing of its type, and the provider cannot generate just any value.",example:t(r,"description: Anything")},"profile-enum-without-type":{severity:"error",explanation:"The provider does not infer the type of an `enum` or `const` from its values.",example:t(r,"enum: [small, large]")},"profile-enum-beside-type-list":{severity:"error",explanation:"The provider matches `enum` values against one type only.",example:t(a,`type: [string, 'null']
enum: [small, null]`)},"profile-enum-line-feed":{severity:"error",explanation:"An `enum` or `const` string holds a line feed, which the provider cannot generate.",example:t(m,`type: string
const: "a\\nb"`)},"profile-items-missing":{severity:"error",explanation:"An array does not say what its items are.",example:t(r,"type: array")},"profile-object-open":{severity:"error",explanation:"An object does not set `additionalProperties: false`. The provider generates declared properties only.",example:t(a,"type: object")},"profile-properties-missing":{severity:"error",explanation:"An object has no `properties` key. An empty one will do.",example:t(m,`type: object
additionalProperties: false`)},"profile-property-optional":{severity:"error",explanation:"A property is not in `required`. The provider writes every property, so an optional one has to be nullable instead.",example:t(m,`type: object
properties: { name: { type: string } }`)},"profile-ordering-missing":{severity:"error",explanation:"An object does not give the order of its properties in `propertyOrdering`.",example:t("GEMINI_202503",`type: object
properties: { name: { type: string } }`)},"profile-name-undeclared":{severity:"error",explanation:"`required` or `propertyOrdering` names a property that `properties` lacks.",example:t(r,`type: object
required: [name]`)},"profile-name-repeated":{severity:"error",explanation:"`required` or `propertyOrdering` names a property twice.",example:t(r,`type: object
properties: { name: { type: string } }
propertyOrdering: [name, name]`)},"profile-pattern-lookaround":{severity:"error",explanation:"A pattern looks ahead or behind, which the provider cannot compile.",example:t(m,`type: string
pattern: ^(?!0)`)},"profile-pattern-backreference":{severity:"error",explanation:"A pattern refers back to a group, which the provider cannot compile.",example:t(a,`type: string
pattern: (a)\\1`)},"profile-pattern-word-boundary":{severity:"error",explanation:"A pattern holds a word boundary, which the provider cannot compile.",example:t(a,`type: string
pattern: \\bdog`)},"profile-ref-external":{severity:"error",explanation:"A standalone schema refers to another document, which the provider does not get.",example:t(r,"$ref: dog.yaml")},"profile-ref-target":{severity:"error",explanation:"A `$ref` leads to neither the root nor one of its definitions.",example:t(m,`properties:
  name: { type: string }
  alias: { $ref: '#/properties/name' }`)},"profile-ref-siblings":{severity:"error",explanation:"A `$ref` has other keywords beside it, as Pydantic writes for a described field whose type is a model.",example:t(m,`properties:
  mother: { $ref: '#', description: Its dam }`)},"profile-ref-in-allof":{severity:"error",explanation:"A part of `allOf` is a `$ref`.",example:t(a,`allOf: [{ $ref: '#/$defs/Name' }]
$defs: { Name: { type: string } }`)},"profile-recursion":{severity:"error",explanation:"A schema refers to itself, and the provider takes no recursion.",example:t(a,`properties:
  mother: { $ref: '#' }`)},"profile-required-recursion":{severity:"error",explanation:"A schema refers to itself through required properties alone. The provider unrolls a cycle only where it can leave a property out.",example:t(r,`properties:
  mother: { $ref: '#' }
required: [mother]`)},"profile-not-openapi-3":{severity:"error",explanation:"The server reads OpenAPI 3 documents only.",example:t(o,"swagger: '2.0'")},"profile-path-reserved":{severity:"error",explanation:"The server keeps this path for its own pages.",example:f(o,"/openapi.json: { get: {} }")},"profile-method-unserved":{severity:"warning",explanation:"The server answers this method with 405.",example:f(o,"/dogs: { delete: {} }")},"profile-request-schema-missing":{severity:"error",explanation:"A POST has no `application/json` body schema, which the server needs to check requests.",example:f(o,"/dogs: { post: {} }")},"profile-parameter-schema-missing":{severity:"error",explanation:"A parameter has no `schema`, which the server needs to check requests.",example:f(o,"/dogs: { get: { parameters: [{ name: breed, in: query }] } }")},"profile-response-schema-missing":{severity:"error",explanation:"An operation has no `application/json` schema for status 200, which is what the model is asked to fill.",example:f(o,"/dogs: { get: {} }")},"profile-response-ref":{severity:"error",explanation:"A response schema holds a `$ref`. The server follows one only where it is the whole schema.",example:f(o,"/dogs: { get: { responses: { 200: { content: { application/json: { schema: { items: { $ref: dog.yaml } } } } } } } }")}}),w={...$,...e},k=Object.keys(e).map(h=>h.replace("profile-",""));function j(h){return w[`profile-${h}`]}}),22063:((E,A,p)=>{p.d(A,{n:()=>$});var x=p(91458);const m="info: { title: Dogs, version: 1.0.0 }",r=(e,w="openapi: 3.0.3")=>({head:`${w}
${m}
${e}
`}),a=e=>({head:`${e}
`}),o="responses: { 200: { description: OK } }",t=(e,w="/dogs",k)=>r(`paths:
  ${w}:
    get:
      ${e.replaceAll(`
`,`
      `)}`,k),f=e=>`  /dogs/{${e}}:
    parameters: [{ name: ${e}, in: path, required: true, schema: {} }]
    get: { ${o} }`,$=(0,x.x)("validity",{"unknown-field":{severity:"error",explanation:"The specification does not define this field here. Fields of your own start with `x-`.",example:t(`sumary: List dogs
${o}`)},"missing-field":{severity:"error",explanation:"An object lacks a field that the specification requires.",example:t("responses: { 200: {} }")},"invalid-value":{severity:"error",explanation:"A value has a type, form or size that the meta-schema does not allow.",example:a("type: strng")},"invalid-name":{severity:"error",explanation:"A path, status code, component name or method is not of the form that the specification demands.",example:t("responses: { ok: { description: OK } }")},"conflicting-fields":{severity:"error",explanation:"An object has two fields that rule each other out, such as `example` and `examples`.",example:r(`paths: {}
components:
  links:
    Owner: { operationId: a, operationRef: b }`)},"duplicate-key":{severity:"error",explanation:"A key is written twice in one object. Some parsers refuse the file, and others drop one value.",example:a(`type: string
type: integer`)},"duplicate-item":{severity:"error",explanation:"A list whose items must differ repeats one. In an `enum` this is a warning.",example:a("required: [name, name]")},"misspelt-keyword":{severity:"warning",explanation:"A schema has a key that is close to a keyword. Validators ignore it, so it constrains nothing.",example:a(`type: string
maxLenght: 20`)},"other-version-syntax":{severity:"warning",explanation:"OpenAPI 3.0 syntax in 3.1 or the reverse, or a keyword of another draft. Tools ignore or refuse it.",example:r(`components:
  schemas:
    Name: { type: string, nullable: true }`,"openapi: 3.1.0")},"ref-unresolved":{severity:"error",explanation:"A `$ref` or a discriminator mapping leads to a file or a place that does not exist.",example:a("$ref: '#/$defs/Dog'")},"ref-outside-repository":{severity:"error",explanation:"A `$ref` leads out of the repository. It is never followed.",example:a("$ref: ../elsewhere/dog.yaml")},"ref-remote":{severity:"warning",explanation:"A `$ref` names a URL. Nothing is fetched, so its target is neither validated nor compared.",example:a("$ref: https://example.com/dog.json")},"ref-cycle":{severity:"error",explanation:"`$ref`s lead round in a circle without ever reaching a definition. Recursive schemas are fine.",example:a(`$defs:
  Dog: { $ref: '#/$defs/Pet' }
  Pet: { $ref: '#/$defs/Dog' }`)},"ref-wrong-kind":{severity:"error",explanation:"A `$ref` leads to another kind of object than the one that it stands for.",example:t("responses: { 200: { $ref: '#/info' } }")},"ref-misplaced":{severity:"warning",explanation:"A `$ref` stands where the specification allows none. It is followed, but many tools will not do so.",example:r(`paths: { $ref: '#/x-paths' }
x-paths: {}`)},"duplicate-operation-id":{severity:"error",explanation:"Two operations have the same operationId.",example:r(`paths:
  /dogs:
    get: { operationId: dogs, ${o} }
    put: { operationId: dogs, ${o} }`)},"duplicate-path":{severity:"error",explanation:"Two paths differ only in the names of their parameters, so they match the same URLs.",example:r(`paths:
${f("id")}
${f("name")}`)},"duplicate-parameter":{severity:"error",explanation:"One list names a parameter twice in the same location. An operation may override its path.",example:t(`parameters:
  - { name: age, in: query, schema: {} }
  - { name: age, in: query, schema: {} }
${o}`)},"conflicting-parameters":{severity:"error",explanation:"A body parameter goes with formData or another body, or a querystring parameter with other query ones.",example:t(`parameters:
  - { name: dog, in: body, schema: {} }
  - { name: photo, in: formData, type: file }
${o}`,"/dogs","swagger: '2.0'")},"path-parameter-undeclared":{severity:"error",explanation:"A path has a `{variable}` that no path parameter declares.",example:t(o,"/dogs/{id}")},"path-parameter-unused":{severity:"error",explanation:"A path parameter has no `{variable}` in its path.",example:t(`parameters: [{ name: id, in: path, required: true, schema: {} }]
${o}`)},"path-parameter-not-required":{severity:"error",explanation:"A path parameter lacks `required: true`.",example:t(`parameters: [{ name: id, in: path, schema: {} }]
${o}`,"/dogs/{id}")},"undefined-security-scheme":{severity:"error",explanation:"A security requirement names a scheme that the document does not define.",example:r(`paths: {}
security: [{ apiKey: [] }]`)},"invalid-pattern":{severity:"error",explanation:"A pattern is no regular expression. One in the syntax of another engine, such as `(?i)`, is a warning.",example:a("pattern: '[a-z'")},"invalid-example":{severity:"warning",explanation:"An example does not fit its schema, so one of the two misleads the reader.",example:a(`type: integer
examples: [three]`)},"invalid-default":{severity:"warning",explanation:"A default does not fit its schema.",example:a(`enum: [small, large]
default: medium`)},"discriminator-property-missing":{severity:"warning",explanation:"A variant does not declare the property by which its discriminator tells the variants apart.",example:a(`discriminator: { propertyName: kind }
oneOf:
  - properties: { kind: {} }
  - properties: { name: {} }`)},"unsatisfiable-schema":{severity:"warning",explanation:"The constraints of a schema contradict each other, so it rejects every value.",example:a(`type: integer
minimum: 10
maximum: 1`)},"non-standard-json":{severity:"warning",explanation:"A JSON file has comments or trailing commas. It is read all the same, but strict parsers refuse it.",example:a('{ "type": "string", }')},"doubtful-encoding":{severity:"warning",explanation:"A file is not UTF-8 or UTF-16, and does not look like Windows-1252 either, so its text may be misread.",example:a(`# Saved as Windows-1251
title: \u0421\u043E\u0431\u0430\u043A\u0430`)},"missing-operation-id":{severity:"info",explanation:"An operation has no operationId, so generators make up a name from its path.",example:t(o)},"empty-response-description":{severity:"info",explanation:"The description of a response is empty.",example:t("responses: { 200: { description: '' } }")},"object-without-properties":{severity:"info",explanation:"An object schema says nothing of what it holds, so changes to its contents cannot be seen.",example:a("type: object")}})}),97388:((E,A,p)=>{p.d(A,{A7:()=>k,Jt:()=>f,Qq:()=>t,Yq:()=>e,_f:()=>_,c3:()=>w,cn:()=>O,g1:()=>j,jk:()=>$,rJ:()=>h});var x=p(85152),m=p(69525),r=p(51671);function a({parent:n,key:s}){return n?Array.isArray(n.value)?`An item of ${(0,r.aY)(n.key)}`:(0,r.aY)(s):"The file"}function o(n,s,l,c=`Write ${l}.`){const{value:d}=n,y=Array.isArray(d)?"a list":(0,m.Gv)(d)?"a map":d===null?"empty":(0,r.jT)(d);s.push({at:n,message:`${a(n)} must be ${l}, but is ${y}`,hint:c})}const t=(n,s)=>typeof n.value=="number"?n.spelling:typeof n.value=="string"&&n.value.trim()?n.value:o(n,s,"some text"),f=(n,s)=>typeof n.value=="boolean"?n.value:o(n,s,"`true` or `false`");function $(n,s){return(l,c)=>{const d=t(l,[]);return d!==void 0&&n(d)?d:o(l,c,s)}}function e(n){return(s,l)=>n.find(c=>c===s.value)??o(s,l,(0,r.KE)(n.map(r.aY),"or",10),(0,r.au)(String(s.value),n))}function w(n){return(s,l)=>(Array.isArray(s.value)?s.items():[s]).map(c=>n(c,l)).filter(c=>c!==void 0)}function k(n,s){return(l,c)=>{if(!(0,m.Gv)(l.value))return o(l,c,"a map");const d=new Map;for(const y of l.members()){n.known.includes(y.key)||c.push(b(y,n.known,n.noun,n.hint));const i=n.known.includes(y.key)?s(y,c):void 0;i!==void 0&&d.set(y.key,i)}return d}}function j(n,s=[]){const l=Object.keys(n),c=`Use ${(0,r.KE)(l.map(r.aY),"or",l.length)}.`;return(d,y)=>{if(!(0,m.Gv)(d.value))return o(d,y,"a map",c);const i=y.length,g={};for(const u of d.members())l.includes(u.key)?u.value!==null&&(g[u.key]=n[u.key]?.(u,y)):y.push(b(u,l,"key",c));const v=s.filter(u=>g[u]===void 0);if(v.length>0&&y.length===i){const u=(0,r.KE)(v.map(r.aY));y.push({at:d,message:`${a(d)} lacks ${u}`,hint:`Add ${u}.`})}return v.length>0?void 0:g}}function h(n){return(s,l)=>{const c=n(s,l);return c===void 0?void 0:{value:c,node:s}}}function b(n,s,l,c){return{at:n,message:`There is no ${l} ${(0,r.aY)(n.key)}`,hint:(0,r.au)(n.key,s)??c}}function _(n,s){const l=n.file.outline.repeatedKeys().map(({path:c})=>{const d=n.nearest(c);return{at:d,message:`The key ${(0,r.aY)(d.key)} is written twice`,hint:"Join the two into one."}});return{value:s(n,l),faults:l}}function O({at:n,message:s,hint:l}){const{file:c,path:d}=n;return new x.d(`${s}.`,l,{file:c.name,...c.lines.positionAt(c.spanOf(d).start)})}}),63279:((E,A,p)=>{p.d(A,{parseConfig:()=>c});var x=p(54766),m=p(63233),r=p(52912),a=p(42690),o=p(8516),t=p(22063);const f=[m.r,a.h,t.n,o.E4,r.n,x.q].flatMap(i=>Object.values(i));var $=p(37987),e=p(97388),w=p(51850),k=p(56797),j=p(85152),h=p(26625);const b=4,_=500,O=(0,e.jk)(i=>i.length<=_&&i.split("/").every(g=>g.split("*").length<=b+1),`a path, or a glob with at most ${b} \`*\` between slashes`),n=(0,e.g1)({match:(0,e.c3)(O),profiles:(0,e.c3)((0,e.rJ)(e.Qq)),role:(0,e.Yq)(h.gg),"model-target":(0,e.Yq)(h.Zb),strict:e.Jt,operations:(0,e.c3)(e.Qq),components:(0,e.c3)(e.Qq)},["match"]),s=(0,e.g1)({fingerprint:(0,e.jk)(i=>/^[\da-f]{12}$/.test(i),"the 12 hex digits that the report shows"),reason:e.Qq,until:(0,e.jk)(h.N,"a date such as `2027-03-01`")},["fingerprint","reason"]),l=(0,e.g1)({$schema:e.Qq,"fail-on":(0,e.Yq)(h.d$),files:(0,e.c3)(n),ignore:(0,e.c3)(O),rules:(0,e.A7)({known:f.map(({id:i})=>i),noun:"rule",hint:"Run `specgate rules` for the list."},(0,e.Yq)(["error","warning","info","off"])),"approval-label":e.Qq,"allow-on-major-bump":e.Jt,accept:(0,e.c3)((i,g)=>{const v=g.length,u=s(i,g);return g.length===v?u:void 0}),"accept-from-head":e.Jt,"cross-check":e.Jt,gate:(0,e.Yq)(["all","consumers"]),environments:(0,e.c3)(e.Qq)});async function c(i,g){try{if(!/^[ \t]*(?!---\s*$)[^#\s]/m.test((0,$.D4)(i,g.name).text))return{config:h.PV,faults:[]};const{value:v={},faults:u}=(0,e._f)((await w.s.parse(i,g)).root,l),I=v.files?.flatMap(({profiles:T=[]})=>T)??[],P=new Map(I.toReversed().map(({value:T,node:q})=>[T,(0,k.x5)(q)]));return{config:d(v),faults:u.map(e.cn),profiles:P}}catch(v){if(v instanceof j.d)return{config:h.PV,faults:[v]};throw v}}function d(i){return{failOn:i["fail-on"]??h.PV.failOn,files:i.files?.map(y)??[],ignore:i.ignore??[],rules:i.rules??h.PV.rules,approvalLabel:i["approval-label"]??h.PV.approvalLabel,allowOnMajorBump:i["allow-on-major-bump"]??h.PV.allowOnMajorBump,accept:i.accept??[],acceptFromHead:i["accept-from-head"]??h.PV.acceptFromHead,crossCheck:i["cross-check"]??h.PV.crossCheck,gate:i.gate??h.PV.gate,environments:i.environments}}function y(i){const{match:g,role:v,profiles:u=[],"model-target":I,strict:P,operations:T,components:q}=i,L=Object.entries({modelTarget:I,strict:P,operations:T,components:q}).filter(([,R])=>R!==void 0);return{match:g,role:v,profiles:u.map(({value:R})=>R),options:Object.fromEntries(L)}}}),54766:((E,A,p)=>{p.d(A,{q:()=>a});var x=p(91458);const m=`# openapi.yaml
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
`,r=o=>({head:`${m}# recording.yaml
${o}
`}),a=(0,x.x)("consumer",{"traffic-unknown-operation":{severity:"error",explanation:"A recorded request matches no operation of the contract by its method and path.",example:r("request: { method: GET, path: /cats }")},"traffic-request-invalid":{severity:"error",explanation:"A parameter, the media type or the body of a recorded request is not what the contract asks for.",example:r("request: { method: GET, path: '/dogs?limit=ten' }")},"traffic-response-invalid":{severity:"error",explanation:"The status, a header, the media type or the body of a recorded response is not what the contract promises.",example:r(`request: { method: GET, path: /dogs }
response: { statusCode: 200, body: { age: 3 } }`)},"traffic-not-checked":{severity:"warning",explanation:"A part of a recorded call could not be checked: the recorder left its body out, the body is XML or another format that specgate does not read, or the contract refers to something that is not there.",example:r(`request: { method: GET, path: /dogs }
response: { statusCode: 200, headers: { content-type: application/xml }, body: <dog/> }`)},"traffic-skipped":{severity:"info",explanation:"A HAR file holds entries that are no calls to the API: those to other hosts, page resources and CORS preflights. They are counted and left out.",example:r(`log:
  entries:
    - request: { method: GET, url: https://dogs.example/dogs }
    - request: { method: GET, url: https://fonts.example/sans.woff2 }`)}})})};
