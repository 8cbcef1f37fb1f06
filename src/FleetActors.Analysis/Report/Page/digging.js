// How deep the requested bins lie, and how the grid sorts itself.

/** @param {Fleet.View} view @returns {Fleet.Card[]} */
function depthFigures(view) {
  /** @param {string} name @param {"byLayer" | "byBinsAbove"} counts @param {number} usualFirst */
  const histogram = (name, counts, usualFirst) => {
    const all = view.sound.map((variant) => variant.figures[counts]);
    const first = all.some((list) => list[0] > 0) ? 0 : usualFirst;
    const end = Math.max(first, ...all.map((list) => list.findLastIndex((count) => count > 0))) + 1;
    const labels = Array.from({ length: end - first }, (_, i) => `${first + i}`);
    return bars(view, categoryAxis(name, ["out", ...labels]), valueAxis("% of requests"), (figures) =>
      [figures.requests - total(figures[counts]), ...figures[counts].slice(first, end)].map((count) => (100 * count) / figures.requests));
  };
  return view.sound.length === 0 ? [] : [
    {
      title: "Digging depth",
      note: `The layer that the bin was in. The surface is layer ${view.sound[0].figures.surfaceLayer}; “out” needed no dig.`,
      option: histogram("layer", "byLayer", 1),
    },
    { title: "Bins above", note: "How many bins had to be dug away first.", option: histogram("bins above", "byBinsAbove", 0) },
  ];
}

const FLOOR_NOTE = "The floor is the mean dig of the optimal configuration, for steady demand and free traffic. Bins already out "
  + "(which count as 0), an order file's changing demand, notice, batching and spare stacks can take digging below it.";

/** @param {Fleet.View} view @returns {Fleet.Card[]} */
function movingDiggingFigure(view) {
  const { floorsS, figures: { phasesS } } = view.shown[0];
  const floor = floorsS.slice(0, phasesS.length).flatMap((s, i) => [[phasesS[i], s], [phasesS[i + 1] ?? Infinity, s]]);
  /** @param {Fleet.Block[]} all */
  const mean = (all) => total(all.map((b) => b.diggingSumS)) / total(all.map((b) => b.requests));
  return movingFigure(view, "Moving mean of digging", mean, floor)
    .map((card) => (floor.length === 0 ? card : { ...card, note: `${card.note} ${FLOOR_NOTE}` }));
}

/** @param {Fleet.View} view @returns {Fleet.Card[]} */
function distanceFigure(view) {
  const option = curves(view, valueAxis("distance"), ({ timeline }) => timeline.map((at) => [at.timeS, at.distance]));
  return [{ title: "Distance to optimal",
    note: "Layer groups that stacks lack or hold twice. At 0 every stack is layer complete.", option }];
}
