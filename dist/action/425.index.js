export const id=425,ids=[425],modules={3425:((c,s,o)=>{o.r(s),o.d(s,{crossChecker:()=>n});const n=async(d,t)=>(await o.e(149).then(o.bind(o,8149))).secondOpinion(d,t)})};
