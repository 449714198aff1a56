"use strict";exports.id=576,exports.ids=[576],exports.modules={3233:((T,w,a)=>{a.d(w,{r:()=>o});var l=a(1458);function r(e,p,c,u){return{severity:e,explanation:p,example:{base:c,head:u}}}const g="paths: {}",h=e=>`paths:
  /dogs:
    get: ${e}`,f=(e="")=>`parameters:
  - { name: limit, in: query${e} }`,_=e=>`parameters:
  - { name: tags, in: query, explode: ${e}, schema: { type: array } }`,A=(e="")=>`requestBody:
  content: { application/json: {} }${e}`,m=(...e)=>`responses:${e.map(p=>`
  ${p}: {}`).join("")}`,y=e=>`responses:
  200: { ${e} }`,O=e=>y(`headers: { ETag: { required: ${e} } }`),L=e=>`${h("{ security: [{ oauth: [] }] }")}
components:
  securitySchemes:
    oauth:
      type: oauth2
      flows: { clientCredentials: { tokenUrl: "${e}" } }`,[j,x]=["content: { application/json: {} }","content: { application/json: {}, text/csv: {} }"],P=(0,l.x)("compatibility",{"contract-removed":r("error","A whole API document or schema is deleted. Moving or renaming it is no break.",h("{}"),""),"operation-removed":r("error","An operation, webhook or callback is gone.",h("{}"),g),"request-parameter-required":r("error","A request must now carry a parameter that it could leave out.",f(),f(", required: true")),"request-serialization-changed":r("error","A parameter or form field goes over the wire in another way: by style, explode, collectionFormat, content type, or what may be empty.",_(!0),_(!1)),"request-body-required":r("error","A request must now have a body.",A(),A(`
  required: true`)),"request-body-removed":r("error","An operation no longer takes a body.",A(),"{}"),"request-media-type-removed":r("error","A request body can no longer be sent in a media type.",`requestBody: { ${x} }`,`requestBody: { ${j} }`),"security-tightened":r("error","Credentials that were enough no longer are: a scheme or scope is newly demanded, a key is sent elsewhere, or an OAuth flow is gone.","security: [{ oauth: [read] }]","security: [{ oauth: [read, admin] }]"),"response-status-removed":r("error","A success status is gone.",m(200,201),m(200)),"response-media-type-removed":r("error","A response is no longer offered in a media type.",y(x),y(j)),"response-header-removed":r("error","A header that every response held is gone or now optional. For a webhook, so is a parameter or its body.",O(!0),O(!1)),"response-serialization-changed":r("error","A response header goes over the wire in another way.",y("headers: { Quota: { explode: false, schema: { type: object } } }"),y("headers: { Quota: { explode: true, schema: { type: object } } }")),"removed-before-sunset":r("error","Something deprecated is removed while its `x-sunset` date still lies ahead.",h("{ deprecated: true, x-sunset: 2999-01-01 }"),g),"deprecated-removed":r("warning","An operation, parameter, header or property that base marked `deprecated` is removed, with no sunset date ahead.",h("{ deprecated: true }"),g),"unstable-break":r("warning","A break reaches only operations that base marked `x-stability-level: draft` or `alpha`.",h("{ x-stability-level: alpha }"),g),"request-parameter-removed":r("warning","A parameter is gone. Clients may still send it, but it may no longer have an effect.",f(),"{}"),"response-status-added":r("warning","An operation gains a success status, which clients that test for one exact status will not expect.",m(200),m(200,202)),"response-optional-header-removed":r("warning","An optional response header is gone.",O(!1),m(200)),"operation-id-changed":r("warning","An operationId changes. Nothing changes on the wire, but generated clients get another method name.","operationId: listDogs","operationId: findDogs"),"server-changed":r("warning","A server URL, host or basePath that clients may use is no longer listed.","servers: [{ url: /v1 }]","servers: [{ url: /v2 }]"),"oauth-url-changed":r("warning","An OAuth or OpenID Connect URL changes.",L("https://example.com/token"),L("https://example.com/v2/token")),"operation-added":r("info","There is a new operation, webhook or callback.",g,h("{}")),"parameter-added":r("info","There is a new optional parameter, or a new response header.","{}",f()),"media-type-added":r("info","A body is new, or has a further media type.",y(j),y(x)),"error-status-changed":r("info","An error status is added or removed.",m(200),m(200,404)),"security-relaxed":r("info","There is a further way to authenticate, or less is demanded.","security: [{ oauth: [read] }]","security: []"),"deprecation-changed":r("info","Something is marked deprecated, or no longer is.","{}","deprecated: true"),"tags-changed":r("info","An operation's tags change.","tags: [dogs]","tags: [pets]")});function n(e,p,c,u){return{severity:e,explanation:p,example:{base:c,head:u}}}const i=`properties:
  name: { type: string }`,b=`${i}
  age: { type: integer }`,[S,$]=[`  - type: boolean
`,""].map(e=>`oneOf:
${e}  - type: string
  - type: integer`),E=e=>`type: object
discriminator: { propertyName: ${e} }`,t=e=>`type: string
contentEncoding: ${e}`,s=(0,l.x)("compatibility",{"request-property-required":n("error","A request must now hold a property that it could leave out. A default does not make leaving it out valid.",i,`${i}
required: [name]`),"request-type-narrowed":n("error","A request value no longer takes a type that it took. In parameters and forms every value is text, so a number that becomes a string is no break there.","type: number","type: integer"),"request-null-refused":n("error","A request value can no longer be null.",'type: [string, "null"]',"type: string"),"request-enum-narrowed":n("error","A request value that was allowed is no longer among the values allowed.","enum: [small, large]","enum: [small]"),"request-bound-tightened":n("error","A limit on a request number, length, item count or property count now rejects values that passed.",`type: string
maxLength: 10`,`type: string
maxLength: 5`),"request-pattern-narrowed":n("error","A new or changed pattern rejects a request string that passed. Patterns are compared by the strings that they match.",`type: string
pattern: ^[a-z0-9]+$`,`type: string
pattern: ^[a-z]+$`),"request-format-narrowed":n("error","A well-known format, such as date-time, uuid or int32, now rejects request values that passed.","type: string",`type: string
format: uuid`),"request-property-forbidden":n("error","A request property is gone from an object that allows no others, so sending it now fails.",`additionalProperties: false
${b}`,`additionalProperties: false
${i}`),"request-object-closed":n("error","A request object no longer takes properties that it does not declare.",i,`additionalProperties: false
${i}`),"request-variant-removed":n("error","A variant of a request union, or a value of its discriminator, is gone.",S,$),"request-variants-overlap":n("error","A request that fitted one variant of a oneOf now fits two, and oneOf rejects that.","type: integer",`oneOf:
  - type: integer
  - type: number`),"request-value-excluded":n("error","A new or wider `not` rules out requests that passed.","type: string",`type: string
not: { const: admin }`),"request-encoding-changed":n("error","A request string carries its content in another encoding or media type.",t("base64"),t("base32")),"request-discriminator-changed":n("error","Another property now tells the variants of a request apart, and clients do not send it.",E("kind"),E("species")),"request-property-removed":n("warning","A property is gone from an open request object. Clients may still send it, but it may no longer have an effect.",b,i),"request-widened":n("info","A request accepts more than it did.",`type: integer
maximum: 10`,`type: integer
maximum: 20`),"response-property-removed":n("error","A property that every response held is gone, or is now writeOnly.",`${b}
required: [age]`,i),"response-property-optional":n("error","A property that every response held may now be missing.",`${i}
required: [name]`,i),"response-type-widened":n("error","A response value may now have a type that it never had.","type: integer","type: string"),"response-null-allowed":n("error","A response value may now be null.","type: string",'type: [string, "null"]'),"response-enum-widened":n("error","A response value is no longer limited to a list, or now has only values that it never had.","const: ok","const: success"),"response-bound-loosened":n("error","A response number, length, item count or property count may now pass a limit that clients could rely on.",`type: array
minItems: 1`,"type: array"),"response-pattern-widened":n("error","A response string may now be one that the old pattern rejected.",`type: string
pattern: ^[0-9]+$`,`type: string
pattern: ^[0-9a-f]+$`),"response-format-widened":n("error","A response value no longer keeps to a well-known format, as when int32 becomes int64.",`type: integer
format: int32`,`type: integer
format: int64`),"response-exclusion-dropped":n("error","A response may now be something that `not` ruled out.",`type: integer
not: { const: 0 }`,"type: integer"),"response-encoding-changed":n("error","A response string carries its content in another encoding or media type.",t("base64"),t("base32")),"response-discriminator-changed":n("error","Another property now tells the variants of a response apart, and clients do not read it.",E("kind"),E("species")),"response-enum-value-added":n("warning","A response enum gains a value. Clients that match it exhaustively, as generated ones often do, will fail on it.","enum: [open, closed]","enum: [open, closed, archived]"),"response-variant-added":n("warning","A response union gains a variant, or its discriminator a value, that clients do not know.",$,S),"response-variants-overlap":n("warning","A response may now fit two variants of what was a oneOf, so clients cannot tell which it is.",`oneOf:
  - type: integer
  - type: number`,`anyOf:
  - type: integer
  - type: number`),"response-closed-object-extended":n("warning","A response object that allowed no other properties gains one, or is opened. Clients that validate strictly will reject it.",`additionalProperties: false
${i}`,`additionalProperties: false
${b}`),"response-optional-property-removed":n("warning","An optional response property is gone. Clients had to cope without it, but some will have relied on it.",b,i),"response-narrowed":n("info","A response promises more than it did.",i,`${i}
required: [name]`),"property-added":n("info","An open object gains an optional property. Strictly any value was allowed under that name before, but nobody relies on that.",i,b),"default-changed":n("warning","A default changes or is dropped, so leaving the value out may now mean something else. A new default is only info.",`type: integer
default: 20`,`type: integer
default: 50`),"variant-masked":n("warning","One variant of an anyOf changes in a breaking way, but a looser variant beside it still accepts the values. Validators notice nothing; typed clients may.",`anyOf:
  - { title: Dog, type: object, properties: { age: { type: integer } } }
  - type: object`,`anyOf:
  - { title: Dog, type: object, properties: { age: { type: string } } }
  - type: object`),"implied-type-changed":n("warning","In an OpenAPI document, a schema with `properties` or `items` gains or loses the `type` that those already implied. Strictly that changes which values pass; in practice it rarely does.",`type: object
${i}`,i),"change-undecided":n("warning","Something changed, and it could neither be shown safe nor shown to break: an unknown format, a remote `$ref`, or a comparison that reached a limit.",`type: string
format: iban`,`type: string
format: account-number`)}),d=(0,l.x)("compatibility",{"cross-check-break":{severity:"warning",explanation:"With `cross-check` on, the openapi-diff package reports a break that specgate does not.",example:{base:`responses:
  200: {}
  404: {}`,head:`responses:
  200: {}`}},"cross-check-skipped":{severity:"info",explanation:"With `cross-check` on, the openapi-diff package could not handle a document, or ran out of time or memory.",example:{base:"openapi: 3.0.3",head:"openapi: 3.1.0"}}}),o={...P,...s,...d}}),2690:((T,w,a)=>{a.d(w,{h:()=>h});var l=a(1458);const r=`openapi: 3.1.0
info: { title: Dogs, version: 1.0.0 }
paths: {}
`,g=`openapi: 3.1.0
info: { title: Dogs, version: 1.0.0
paths: {}
`,h=(0,l.x)("validity",{"file-unreadable":{severity:"error",explanation:"A contract, or a file that it refers to, cannot be read as one JSON or YAML document, so nothing in it was checked.",example:{base:r,head:g}},"base-unreadable":{severity:"warning",explanation:"The base version of a file cannot be read, so there was nothing to compare with. It does not block, so that a pull request can mend the file.",example:{base:g,head:r}},"contract-unrecognised":{severity:"error",explanation:"A file that was an OpenAPI document no longer says that it is one, or a JSON Schema became an OpenAPI document. Tools stop reading it as they did, and the gate cannot compare it.",example:{base:r,head:`info: { title: Dogs, version: 1.0.0 }
paths: {}
`}},"contract-unwatched":{severity:"warning",explanation:"A contract moved to an ignored path, or lost the `$schema` or the name by which it was found. This change was checked, but later ones will not be.",example:{base:`$schema: https://json-schema.org/draft/2020-12/schema
type: object
`,head:`type: object
`}},"config-invalid":{severity:"error",explanation:"The config, or a profile that it names, has a fault. One that the base has already is a warning, and the sound settings still apply.",example:{head:`# .github/specgate.yml
fail-on: warnings
`}},"config-deferred":{severity:"info",explanation:"The pull request changes settings that are read from the base, so that it cannot loosen its own gate. They apply once it is merged.",example:{base:`# .github/specgate.yml
fail-on: error
`,head:`# .github/specgate.yml
fail-on: never
`}}})}),1458:((T,w,a)=>{a.d(w,{x:()=>l});function l(r,g){const h=Object.entries(g);return Object.fromEntries(h.map(([f,_])=>[f,{id:f,category:r,..._}]))}}),331:((T,w,a)=>{a.d(w,{Bv:()=>$,CS:()=>j,EU:()=>n,Ln:()=>m,Pf:()=>L,TM:()=>E,e5:()=>b,jN:()=>S,nf:()=>x,tp:()=>i});var l=a(2037);const r=200,g=1e3,h=/[&*<>[\]\\`|~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u,f=/[@#$]|:\/|www\.|gh-\d|[\da-f]{7}|:[\w+-]*:/i,_=/^[-+=:]|(?<=^\d+)[.)](?= |$)/;function A(t){return(0,l.g$)(t).replace(/(?<=<)!(?=--)|`(?=`{20})/g,l.RT)}function m(t){return`\`${A((0,l.vI)(t,r)).replaceAll("`","\u02CB")||'""'}\``}function y(t){return t.replace(/\s+/g," ").replace(/[^ ]+/g,s=>O(s)?s:m(s))}function O(t){return t.length<=r&&!h.test(t)&&!f.test(t)&&(0,l.g$)(t)===t}function L(t){return/^\S(?:.*\S)?$/.test(t)&&O(t)?t:m(t)}function j(t){return(0,l.vI)(t.trim(),g).split("`").map((o,e)=>e%2===1?m(o):y(o)).join("").replace(_,"\\$&")}function x(t,s){if(!s)return t;const d=o=>Buffer.from(o).toString("hex").replace(/../g,"%$&");return`[${t}](${s.replace(/[^\w%:/?#&=.~+,;@-]/gu,d)})`}function P(t,s){const d=s.flatMap(e=>e.match(/`+/g)??[]),o="`".repeat(d.reduce((e,p)=>Math.max(e,p.length+1),3));return[`${o}${t}`,...s,o].join(`
`)}function n(t,s){return P(t,s.map(d=>A(d.replaceAll("	","  "))))}function i(t,s){const d=e=>e.replace(/(?<=\\)\|/g,l.RT).replaceAll("|","\\|");return[Object.keys(t),Object.values(t),...s].map(e=>`| ${e.map(d).join(" | ")} |`).join(`
`)}function b(t){return t.map(s=>`- ${s}`).join(`
`)}function S(t){if(t.length<2)return t.join("");const s=(d,o)=>{const e=`${o+1}. `;return e+d.replace(/\n(?!\n)/g,`
${" ".repeat(e.length)}`)};return $(...t.map(s))}function $(...t){return t.filter(Boolean).join(`

`)}function E(t,s,d=!1){return`<details${d?" open":""}>
<summary>${t}</summary>

${s}

</details>`}}),123:((T,w,a)=>{a.r(w),a.d(w,{renderSarif:()=>i});var l=a(6760),r=a(3136),g=a(7022),h=a(193),f=a(1671),_=a(4861),A=a(7406),m=a(331),y=a(2037),O=a(3700),L=a(5660);const j=5e3,x=9e6,P=1e3,n={error:"error",warning:"warning",info:"note"};function i(o){const e=b(o),p=new Set(e.map(({ruleId:v})=>v)),c=g.y.filter(({id:v})=>p.has(v)).map($),u={$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"specgate",semanticVersion:h.x,rules:c}},invocations:[S(o.findings.length-e.length)],columnKind:"utf16CodeUnits",results:e}]};return(0,A.h)(u)}function b(o){const e=[];let p=0;for(const c of(0,L.md)(o.findings).slice(0,j)){const u=E(c,o);if(p+=Buffer.byteLength(JSON.stringify(u)),p>x)break;e.push(u)}return e}function S(o){return o===0?{executionSuccessful:!0}:{executionSuccessful:!0,toolExecutionNotifications:[{level:"warning",message:{text:`The JSON report has ${(0,f.hS)(o,"more finding")} than code scanning takes.`}}]}}function $({id:o,category:e,severity:p,explanation:c,example:u}){const v=q=>(0,m.EU)("yaml",q.trimEnd().split(`
`)),k=u.base?["Before:",v(u.base),"After:"]:["For example:"];return{id:o,shortDescription:{text:(0,y.vI)(c.replace(/(?<=\.) [A-Z].*/s,""),P)},fullDescription:{text:(0,y.vI)(c,P)},help:{text:c,markdown:(0,m.Bv)(c,...k,v(u.head))},defaultConfiguration:{level:n[p]},properties:{tags:[e]}}}function E(o,e){const{rule:p,severity:c,location:u,fingerprint:v,accepted:k}=o;return{ruleId:p,level:k?"note":n[c],message:{text:t((0,_.wh)(o,e))},locations:[s(u)],partialFingerprints:{primaryLocationLineHash:`${v}:1`,"specgate/v1":v},...k&&{suppressions:[{kind:"external",status:"accepted",justification:(0,_.h0)((0,O.Po)(k))}]}}}function t(o){return o.replace(/(?<=\])\(/g,y.RT).replace(/\{\d+\}/g,"{$&}")}function s({file:o,side:e,line:p,column:c,endColumn:u}){const v=e==="base"?{startLine:1}:{startLine:p,startColumn:c,endLine:p,endColumn:u};return{physicalLocation:{artifactLocation:{uri:d(o)},region:v}}}function d(o){return/^https?:\/\//.test(o)&&URL.canParse(o)?new URL(o).href:(0,l.isAbsolute)(o)?(0,r.pathToFileURL)(o).href:Buffer.from(o).toString().split("/").map(encodeURIComponent).join("/")}})};
