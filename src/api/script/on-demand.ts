// The operations of a script that the first screen does not need. Each fetches its code when it is first called.

/** Like the function that `load` gives, but asynchronous. */
function onDemand<Given extends unknown[], Result>(load: () => Promise<(...given: Given) => Result | Promise<Result>>) {
  return async (...given: Given): Promise<Result> => (await load())(...given);
}

export const auditRequest = onDemand(async () => (await import('../splitting/audit-request.ts')).auditRequest);
export const audit = onDemand(async () => (await import('../splitting/auditing.ts')).audit);
export const cliffDetails = onDemand(async () => (await import('../sar/cliffs.ts')).cliffDetails);
export const cliffPairs = onDemand(async () => (await import('../sar/cliffs.ts')).cliffPairs);
export const assignRows = onDemand(async () => (await import('../clustering/clustering.ts')).assignRows);
export const clusterRows = onDemand(async () => (await import('../clustering/clustering.ts')).clusterRows);
export const areEqual = onDemand(async () => (await import('../comparing/combining.ts')).areEqual);
export const combine = onDemand(async () => (await import('../comparing/combining.ts')).combine);
export const explainRows = onDemand(async () => (await import('../explaining.ts')).explainRows);
export const labelRegions = onDemand(async () => (await import('../explaining.ts')).labelRegions);
export const methodsText = onDemand(async () => (await import('../history/calls.ts')).methodsText);
export const replayOn = onDemand(async () => (await import('../history/calls.ts')).replayOn);
export const toHtml = onDemand(async () => (await import('../history/calls.ts')).toHtml);
export const matchedPairs = onDemand(async () => (await import('../sar/matched-pairs.ts')).matchedPairs);
export const featureRows = onDemand(async () => (await import('../measuring.ts')).featureRows);
export const neighborRows = onDemand(async () => (await import('../measuring.ts')).neighborRows);
export const pairwiseRows = onDemand(async () => (await import('../measuring.ts')).pairwiseRows);
export const carve = onDemand(async () => (await import('../comparing/overlap.ts')).carve);
export const overlapRows = onDemand(async () => (await import('../comparing/overlap.ts')).overlapRows);
export const pickRequest = onDemand(async () => (await import('../picking.ts')).pickRequest);
export const pickRows = onDemand(async () => (await import('../picking.ts')).pickRows);
export const placeRows = onDemand(async () => (await import('../comparing/placing.ts')).placeRows);
export const align = onDemand(async () => (await import('../shape/posing.ts')).align);
export const withConformers = onDemand(async () => (await import('../shape/posing.ts')).withConformers);
export const rGroups = onDemand(async () => (await import('../sar/r-groups.ts')).rGroups);
export const withRGroups = onDemand(async () => (await import('../sar/r-groups.ts')).withRGroups);
export const rankByShape = onDemand(async () => (await import('../shape/ranking.ts')).rankByShape);
export const referenceFrom = onDemand(async () => (await import('../shape/references.ts')).referenceFrom);
export const boxAround = onDemand(async () => (await import('../shape/shapes.ts')).boxAround);
export const shapeGrid = onDemand(async () => (await import('../shape/shapes.ts')).shapeGrid);
export const compareSplits = onDemand(async () => (await import('../splitting/split-comparison.ts')).compareSplits);
export const splitRequest = onDemand(async () => (await import('../splitting/splitting.ts')).splitRequest);
export const splitRows = onDemand(async () => (await import('../splitting/splitting.ts')).splitRows);
export const splitWithLeakage = onDemand(async () => (await import('../splitting/splitting.ts')).splitWithLeakage);
export const withSplit = onDemand(async () => (await import('../splitting/splitting.ts')).withSplit);
export const diversity = onDemand(async () => (await import('../comparing/summary.ts')).diversity);
export const summary = onDemand(async () => (await import('../comparing/summary.ts')).summary);
export const uniqueness = onDemand(async () => (await import('../comparing/summary.ts')).uniqueness);
export const treeEdges = onDemand(async () => (await import('../trees.ts')).treeEdges);
export const treePath = onDemand(async () => (await import('../trees.ts')).treePath);
export const trustOfMap = onDemand(async () => (await import('../trust.ts')).trustOfMap);
