// Each function turns a panel into an ECharts option.

// Without a zlevel, ECharts 5.3.1 logs a warning when a line is hovered.
const LINE = {type: 'line', zlevel: 0};
const ROLE_COLOURS = {RESULT: BLUE, REFERENCE: VERMILION, STAGE: ORANGE, BACKGROUND: '#aab3bd'};
// From the outer band to the inner.
const BAND_COLOURS = ['#a9cfe8', '#6aaed8'];

function timeChart(panel) {
  const timed = (series, values) => values.map((value, i) => [series.start + (i + 0.5) * series.step, value]);
  const at = (series, values, time) => number(values[Math.floor((time - series.start) / series.step)]);
  const lines = panel.series.flatMap(series => {
    const data = timed(series, series.values), color = ROLE_COLOURS[series.role], name = series.name;
    const known = i => Number.isFinite(series.values[i]);
    return [
      {...LINE, name, color, data, symbol: 'none', z: 3, lineStyle: {width: series.role === 'BACKGROUND' ? 1 : 1.5}},
      // A value between two gaps has no line to lie on.
      {type: 'scatter', name, color, symbolSize: 3, data: data.filter((_, i) => known(i) && !known(i - 1) && !known(i + 1))},
    ];
  });
  const bands = panel.bands.flatMap((band, n) => {
    const edge = {...LINE, name: band.name, stack: band.name, color: BAND_COLOURS[n], symbol: 'none', lineStyle: {width: 0}};
    const width = band.high.map((high, i) => high === null ? null : high - band.low[i]);
    return [{...edge, data: timed(band, band.low)}, {...edge, data: timed(band, width), areaStyle: {opacity: 0.6}}];
  });
  const day = panel.view ? '{d} {MMM} {yyyy}' : '{d} {MMM}';
  const [startValue, endValue] = panel.view ?? [];
  return {
    useUTC: true,
    grid: {left: 62, right: 16, top: 30, bottom: panel.zoom ? 84 : 44},
    legend: legend([...panel.series, ...panel.bands].map(series => series.name)),
    xAxis: axis('time', 'Time (UTC)', 28, {axisLabel: {formatter: {month: '{MMM} {yyyy}', day}}}),
    yAxis: axis('value', panel.y, 48),
    dataZoom: panel.zoom && [{
      startValue, endValue, bottom: 8, height: 26, left: 62, right: 20, showDetail: false, brushSelect: false,
      // The slider's sketch of a long series samples it so sparsely that it can show only nights.
      showDataShadow: !panel.view, backgroundColor: '#f5f6f8',
      borderColor: RULE, fillerColor: 'rgba(0, 114, 178, 0.15)',
    }],
    tooltip: tooltip('axis', ([{axisValue: time}]) => [
      `${new Date(time).toISOString().slice(0, 19).replace('T', ' ')} UTC`,
      panel.y,
      ...panel.series.map(series => `${series.name}: ${at(series, series.values, time)}`),
      ...panel.bands.map(band => `${band.name}: ${at(band, band.low, time)} to ${at(band, band.high, time)}`),
    ]),
    series: [...lines, ...bands],
  };
}

function curveChart(panel) {
  const markLine = panel.mark && {
    silent: true, symbol: 'none', lineStyle: {color: MUTED}, data: [{xAxis: panel.mark.x}],
    label: {color: MUTED, formatter: () => panel.mark.name},
  };
  return {
    color: [BLUE, VERMILION, GREEN, PURPLE, ORANGE],
    grid: {left: 62, right: 20, top: 30, bottom: 44},
    legend: {...legend(panel.series.map(series => series.name)), show: panel.series.length > 1},
    xAxis: axis(panel.logarithmic ? 'log' : 'value', panel.x, 28, {splitLine: {show: false}}),
    yAxis: axis('value', panel.y, 48),
    tooltip: tooltip('axis', points => [
      `${panel.x}: ${number(points[0].value[0])}`,
      panel.y,
      ...points.map(point => `${point.seriesName}: ${number(point.value[1])}`),
    ]),
    series: panel.series.map((series, n) => ({
      ...(panel.bars ? {type: 'bar'} : LINE), name: series.name, data: series.x.map((x, i) => [x, series.y[i]]),
      barCategoryGap: '12%', symbol: series.x.length <= 40 ? 'circle' : 'none', symbolSize: 5,
      lineStyle: {type: ['solid', 'solid', 'dashed'][n % 3]}, markLine: n === 0 ? markLine : undefined,
    })),
  };
}

function heatChart(panel, width) {
  const data = panel.values.flatMap((row, y) => row.map((value, x) => [x, y, value])).filter(cell => cell[2] !== null);
  const [across, up] = (panel.every ?? []).map(step => step - 1);
  const labelWidth = panel.every ? 28 : width < 500 ? 60 : 96;
  return {
    ...colourScale(panel.legend, [0, ...data.map(cell => cell[2])], WARM),
    grid: {left: labelWidth + 30, right: panel.every ? 16 : 40, top: 8, bottom: 96, show: true, backgroundColor: MISSING, borderWidth: 0},
    xAxis: axis('category', panel.x, 28, {data: panel.columns, axisLabel: {interval: across ?? 'auto', padding: [0, 4]}}),
    yAxis: axis('category', panel.y, labelWidth + 16, {
      data: panel.rows, axisTick: {show: false},
      axisLabel: {interval: up ?? Math.floor(panel.rows.length / 25), width: labelWidth, overflow: 'truncate', fontSize: 11},
    }),
    tooltip: tooltip('item', ({value: [x, y, value]}) => [
      `${panel.y}: ${panel.rows[y]}`, `${panel.x}: ${panel.columns[x]}`, `${panel.legend}: ${number(value)}`,
    ]),
    series: [{type: 'heatmap', data, progressive: 0}],
  };
}

function waterfallChart(panel) {
  const steps = panel.series, isTotal = step => step.share === null || step.share === undefined;
  const colour = step => isTotal(step) ? BLUE : step.to > step.from ? GREEN : VERMILION;
  const size = share => share < 0.01 ? '<0.01' : share.toFixed(share < 0.1 ? 2 : 1);
  const percent = step => `${step.share > 0 ? '+' : '−'}${size(Math.abs(step.share))} %`;
  const bar = {type: 'bar', stack: 'steps', barCategoryGap: '25%'};
  return {
    grid: {left: 128, right: 56, top: 8, bottom: 44},
    xAxis: axis('value', panel.x, 28),
    yAxis: axis('category', '', 0, {data: steps.map(step => step.name), inverse: true, axisTick: {show: false}, axisLabel: {interval: 0}}),
    tooltip: tooltip('axis', ([{dataIndex}]) => {
      const step = steps[dataIndex];
      return [step.name, panel.x, ...(isTotal(step) ? [] : [`Change: ${number(step.to - step.from)}`]), `Left: ${number(step.to)}`];
    }),
    series: [
      {...bar, color: 'transparent', data: steps.map(step => Math.min(step.from, step.to))},
      {
        ...bar, barMinHeight: 1, data: steps.map(step => ({value: Math.abs(step.to - step.from), itemStyle: {color: colour(step)}})),
        label: {
          show: true, position: 'right', color: INK,
          formatter: ({dataIndex}) => isTotal(steps[dataIndex]) ? number(steps[dataIndex].to) : percent(steps[dataIndex]),
        },
      },
    ],
  };
}

function columnChart(panel) {
  return {
    grid: {left: 62, right: 16, top: 16, bottom: 44},
    xAxis: axis('category', '', 0, {data: panel.series.map(column => column.name)}),
    yAxis: axis('value', panel.y, 48),
    tooltip: tooltip('axis', ([{dataIndex}]) => {
      const column = panel.series[dataIndex];
      return [column.name, `${panel.y}: ${number(column.to)}`, `Coverage: ${number(column.coverage)} %`];
    }),
    series: [{
      type: 'bar',
      data: panel.series.map(({to, coverage}) => coverage >= 95 ? {value: to, itemStyle: {color: BLUE}} : {
        value: to ?? 0, itemStyle: {color: '#a9cfe8'},
        label: {show: true, position: 'top', color: MUTED, fontSize: 11, formatter: () => `${Math.floor(coverage)} %`},
      }),
    }],
  };
}
