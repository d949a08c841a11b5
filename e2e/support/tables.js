/** Four quinolines, three cyclohexylureas and two chains. */
export const THREE_FAMILIES = `smiles,id,pKi
Cc1ccc2ncccc2c1,q1,5
CNC(=O)NC1CCCCC1,u1,8
CCc1ccc2ncccc2c1,q2,6
CCCCCCCCO,a1,
CCNC(=O)NC1CCCCC1,u2,9
CCCc1ccc2ncccc2c1,q3,7
CCCCCCCCCCO,a2,
CCCNC(=O)NC1CCCCC1,u3,8.5
CCCCc1ccc2ncccc2c1,q4,4
`;
