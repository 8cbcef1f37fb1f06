// The grid from above. The policies' maps of one kind share a scale.

/** @type {{ key: "diggingS" | "passes" | "lostS", title: string, note: string, unit: string, colours: string[] }[]} */
const MAPS = [
  { key: "diggingS", title: "Digging", note: "Seconds dug at each stack", unit: "s",
    colours: ["#fdf3ea", "#f0a35e", "#b8401a", "#571603"] },
  { key: "passes", title: "Traffic", note: "Times a robot entered each cell", unit: "times",
    colours: ["#eef5fb", "#7db4dc", "#1c69a8", "#082b52"] },
  { key: "lostS", title: "Time lost", note: "Seconds lost to other robots", unit: "s",
    colours: ["#f8f1f8", "#cf9bcb", "#8f3a8f", "#3f0b47"] },
];

/** @param {Fleet.View} view @returns {Fleet.Card[]} */
function mapFigures(view) {
  return MAPS.flatMap((kind) => {
    const drawn = view.shown.filter((variant) => variant.figures.maps[kind.key]);
    const max = Math.max(0, ...drawn.map((variant) => Math.max(...(variant.figures.maps[kind.key] ?? []).map((value) => value ?? 0))));
    return drawn.map(({ policy, figures: { maps } }) => ({
      title: view.report.study ? `${kind.title}: ${policy}` : kind.title,
      note: `${kind.note}${maps.tile > 1 ? `, as a mean over ${maps.tile} × ${maps.tile} cells` : ""}. Rings mark workstations.`,
      height: Math.round(Math.min(440, Math.max(60, (460 * maps.rows) / maps.columns))) + 80,
      canvas: true,
      option: heatMap(maps, maps[kind.key] ?? [], max, kind),
    }));
  });
}

/** @param {Fleet.Maps} maps @param {Fleet.Heat} values @param {number} max @param {{ unit: string, colours: string[] }} kind */
function heatMap(maps, values, max, kind) {
  /** @param {number} index */
  const place = (index) => [Math.floor(index / maps.rows), index % maps.rows];
  /** @param {number} tiles */
  const axis = (tiles) => ({
    type: "category",
    data: Array.from({ length: tiles }, (_, i) => i * maps.tile),
    axisLabel: { interval: tiles > 32 ? 4 : tiles > 12 ? 1 : 0 },
  });
  /** @param {{ value: number[] }} at */
  const formatter = ({ value: [x, y, heat] }) => `[${x * maps.tile}, ${y * maps.tile}]: ${numberText(heat)} ${kind.unit}`;
  const fine = Math.max(maps.columns, maps.rows) > 32;
  return {
    grid: { left: 36, right: 12, top: 12, bottom: 68 },
    tooltip: { confine: true, formatter },
    xAxis: axis(maps.columns),
    yAxis: axis(maps.rows),
    visualMap: {
      min: 0, max: max || 1, seriesIndex: 0, orient: "horizontal", left: "center", bottom: 0, itemWidth: 10, itemHeight: 180,
      text: [`${numberText(max < 10 ? max : Math.round(max))} ${kind.unit}`, "0"], textStyle: { color: MUTED },
      inRange: { color: kind.colours },
    },
    series: [
      {
        type: "heatmap",
        progressive: 0,
        itemStyle: { borderColor: "#fff", borderWidth: fine ? 0 : 0.5 },
        data: values.flatMap((value, i) => (value === null ? [] : [[...place(i), value]])),
      },
      {
        type: "scatter",
        silent: true,
        symbolSize: fine ? 4 : 9,
        itemStyle: { color: "#fff", borderColor: "#1b2733", borderWidth: fine ? 1 : 2, opacity: 1 },
        data: maps.workstations.map(place),
      },
    ],
  };
}
