export const id=750,ids=[750],modules={5750:((d,t,o)=>{o.r(t),o.d(t,{today:()=>n});function n(){return new Date().toISOString().slice(0,10)}})};
