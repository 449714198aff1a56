"use strict";exports.id=425,exports.ids=[425],exports.modules={3425:((c,o,s)=>{s.r(o),s.d(o,{crossChecker:()=>d});const d=async(n,t)=>(await s.e(149).then(s.bind(s,8149))).secondOpinion(n,t)})};
