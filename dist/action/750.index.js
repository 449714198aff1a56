"use strict";exports.id=750,exports.ids=[750],exports.modules={5750:((o,t,d)=>{d.r(t),d.d(t,{today:()=>e});function e(){return new Date().toISOString().slice(0,10)}})};
