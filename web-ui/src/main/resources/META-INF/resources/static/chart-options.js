// Turns the description of a chart, as Plot.java sends it, into ECharts options, a legend and rows of data.
// No user's word goes through an ECharts template or into HTML: tooltips are built as elements.
Tardif.charts = (() => {
  const { element, formatter, tickFormatter } = Tardif;
  const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];
  const DASHES = ['solid', [7, 3], [2, 3], [9, 3, 2, 3]];
  const BARS = ['BARS', 'STACKED_BARS', 'HISTOGRAM'];

  const peak = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
  const titled = (axis, format) => (axis.unit === 'AMOUNT' && format.symbol ? `${axis.title} (${format.symbol})` : axis.title);

  const writer = (axis, format, values) => {
    if (axis.categories.length) return (position) => axis.categories[Math.round(position)] ?? '';
    const write = formatter(format, axis.unit, peak(values));
    return (value) => write(value) + (axis.unit === 'AMOUNT' && format.symbol ? `\u00a0${format.symbol}` : '');
  };

  const swatch = ({ colour, shape, variant }) => {
    const made = element('span', `mark shape-${shape}${variant ? ' hollow' : ''}`);
    made.style.color = colour;
    return made;
  };

  const tooltip = (heading, lines) => {
    const box = element('div', 'chart-tip');
    box.append(element('strong', '', heading));
    for (const line of lines) {
      const label = element('span', '', line.name);
      if (line.colour) label.prepend(swatch(line));
      box.append(label, element('b', '', line.value));
    }
    return box;
  };

  // Ticks of nine digits crowd an axis, so it moves up to thousands or millions, and its title says so.
  const roomy = (axis, format, values) => {
    const most = peak(values);
    if (axis.unit !== 'AMOUNT' || !format.symbol || most / format.divisor < 1e5) return format;
    return most < 2e6 ? { ...format, divisor: 1e3, decimals: 0, symbol: 'k€' } : { ...format, divisor: 1e6, decimals: 1, symbol: 'M€' };
  };

  const axisOption = (axis, asked, values, look, upright) => {
    const format = roomy(axis, asked, values);
    return {
      type: axis.categories.length ? 'category' : axis.logarithmic ? 'log' : 'value',
      data: axis.categories.length ? axis.categories : undefined,
      // The upright axis is titled above the chart, where its title need not be read sideways.
      [upright ? 'caption' : 'name']: titled(axis, format),
      nameLocation: 'middle',
      nameGap: 28,
      nameTextStyle: { color: look.muted },
      minInterval: axis.unit === 'COUNT' || axis.unit === 'LABEL' ? 1 : undefined,
      splitNumber: upright ? 5 : Math.max(3, Math.min(7, Math.floor(look.width / 110))),
      axisLine: { show: !upright, onZero: false, lineStyle: { color: look.axis } },
      axisTick: { show: !upright, alignWithLabel: true },
      axisLabel: { color: look.muted, hideOverlap: true, formatter: axis.categories.length ? (name) => name : tickFormatter(format, axis.unit) },
      splitLine: { show: upright, lineStyle: { color: look.line } },
    };
  };

  // A few named categories must all be readable, so their names wrap.
  const named = (axis, look) => {
    const wordy = axis.data?.length <= 12 && axis.data.some((name) => name.length > 9);
    if (!wordy) return axis;
    const width = (look.width - 110) / axis.data.length - 6;
    return { ...axis, nameGap: 50, axisLabel: { ...axis.axisLabel, interval: 0, hideOverlap: false, overflow: 'break', lineHeight: 15, width } };
  };

  // Traces of one name share a colour. Many names are an ordered family, such as origins, and get a ramp.
  const styles = (traces, look) => {
    const names = [...new Set(traces.map((trace) => trace.name))];
    const fan = traces.filter((trace) => trace.style === 'BAND').length;
    const others = [...new Set(traces.filter((trace) => trace.style !== 'BAND').map((trace) => trace.name))];
    return traces.map((trace) => {
      const rank = Math.max(0, others.indexOf(trace.name));
      const index = trace.mark ?? rank;
      const ramp = trace.mark == null && names.length - fan > 8;
      const colour = ramp ? echarts.color.lerp(rank / (others.length - 1), look.ramp) : look.series[index % look.series.length];
      const area = trace.style === 'BAND' || BARS.includes(trace.style);
      const shape = area ? 'rect' : trace.style === 'DASHED' ? 'dash' : SYMBOLS[ramp ? 0 : index % SYMBOLS.length];
      const dashes = trace.variant ? DASHES[trace.variant % DASHES.length] : null;
      return { name: trace.name, colour, shape, ramp, dashes, variant: trace.variant, faint: trace.style === 'BAND' };
    });
  };

  const series = (trace, { colour, shape, ramp }, spec, look) => {
    const data = trace.x.map((x, i) => [x, trace.y[i], trace.upper?.[i]]);
    const base = { name: trace.name, data, color: colour, encode: { x: 0, y: 1 } };
    const bar = { ...base, type: 'bar', barMaxWidth: 36, barGap: '8%' };
    const symbol = trace.variant ? `empty${shape[0].toUpperCase()}${shape.slice(1)}` : shape;
    switch (trace.style) {
      case 'POINTS':
        return { ...base, type: 'scatter', symbol, symbolSize: data.length > 300 ? 4 : 7, progressive: 0, itemStyle: { opacity: 0.8 } };
      case 'BARS': return bar;
      case 'STACKED_BARS': return { ...bar, stack: 'all', itemStyle: { borderColor: look.surface, borderWidth: 0.5 } };
      case 'HISTOGRAM': {
        const half = (data.length > 1 ? trace.x[1] - trace.x[0] : 1) / 2;
        const renderItem = (_, api) => {
          const [x, y] = [api.value(0), api.value(1)];
          const [[left, top], [right, bottom]] = [api.coord([x - half, y]), api.coord([x + half, 0])];
          const width = spec.x.categories.length ? api.size([1, 0])[0] : right - left;
          const shown = { x: api.coord([x, y])[0] - width / 2, y: top, width: Math.max(1, width - 0.5), height: bottom - top };
          return { type: 'rect', shape: shown, style: { fill: colour, opacity: 0.6 } };
        };
        return { ...base, type: 'custom', clip: true, renderItem };
      }
      case 'BAND': {
        const known = data.filter((point) => point[1] != null && point[2] != null);
        const renderItem = (item, api) => {
          if (item.dataIndexInside > 0) return undefined;
          const points = [...known.map(([x, low]) => api.coord([x, low])), ...known.map(([x, , high]) => api.coord([x, high])).reverse()];
          return { type: 'polygon', silent: true, shape: { points }, style: { fill: colour, opacity: 0.17 } };
        };
        return { ...base, data: known, type: 'custom', clip: true, encode: { x: 0, y: [1, 2] }, renderItem };
      }
      default: {
        const dashed = trace.style === 'DASHED';
        // Symbols tell lines apart without colour; on a long line a few are enough.
        const every = data.length > 32 ? Math.ceil(data.length / 10) : 1;
        return {
          ...base,
          type: 'line',
          data: data.map((value, i) => (i % every ? { value, symbol: 'none' } : value)),
          symbol: dashed ? 'none' : symbol,
          symbolSize: ramp ? 3 : 7,
          showAllSymbol: true,
          areaStyle: look.shaded ? { opacity: 0.25 / Math.max(2, spec.traces.length) } : undefined,
          emphasis: { lineStyle: { width: 2 } },
          lineStyle: { width: dashed || ramp ? 1.4 : 1.8, type: dashed ? [5, 4] : DASHES[(trace.variant ?? 0) % DASHES.length] },
        };
      }
    }
  };

  const traces = {
    legend: (spec, look) => styles(spec.traces, look),
    option(spec, look) {
      const { x, y, format } = spec;
      const styled = styles(spec.traces, look);
      const [xs, ys] = [spec.traces.flatMap((trace) => trace.x), spec.traces.flatMap((trace) => trace.upper ?? trace.y)];
      const [writeX, writeY] = [writer(x, format, xs), writer(y, format, ys)];
      const byPoint = spec.traces.length > 16 || spec.traces.some((trace) => trace.style === 'POINTS');
      const describe = (found) => {
        const points = [found].flat().filter((point) => point.value[1] != null);
        const lines = points.map(({ seriesIndex, value: [, low, high] }) => (
          { ...styled[seriesIndex], value: high == null ? writeY(low) : `${writeY(low)} – ${writeY(high)}` }));
        return points.length ? tooltip(`${x.title} · ${writeX(points[0].value[0])}`, lines) : '';
      };
      const fromZero = spec.traces.some((trace) => BARS.includes(trace.style));
      const across = named({ ...axisOption(x, format, xs, look, false), scale: true }, look);
      if (look.shaded) {
        Object.assign(across, { min: 'dataMin', max: 'dataMax' });
        Object.assign(across.axisLabel, { showMinLabel: false, showMaxLabel: false });
      }
      return {
        grid: { bottom: across.nameGap > 28 ? 34 : 26 },
        xAxis: across,
        yAxis: { ...axisOption(y, format, ys, look, true), scale: !fromZero },
        tooltip: { trigger: byPoint ? 'item' : 'axis', formatter: describe },
        series: spec.traces.map((trace, i) => series(trace, styled[i], spec, look)),
      };
    },
    matrix({ x, y, traces: all }) {
      const columns = all.flatMap((trace) => (trace.upper
        ? [[`${trace.name} (min)`, trace.x, trace.y], [`${trace.name} (max)`, trace.x, trace.upper]]
        : [[trace.name, trace.x, trace.y]]));
      const position = (at) => x.categories[at] ?? at;
      if (!x.categories.length || all.some((trace) => new Set(trace.x).size < trace.x.length)) {
        return [['', x.title, y.title], ...columns.flatMap(([name, xs, ys]) => xs.map((at, i) => [name, position(at), ys[i]]))];
      }
      const rows = x.categories.map((name, at) => [name, ...columns.map(([, xs, ys]) => ys[xs.indexOf(at)])]);
      return [[x.title, ...columns.map(([name]) => name)], ...rows];
    },
  };

  const intervals = {
    height: (spec) => 64 + spec.rows.length * 26,
    legend: (spec, look) => ['diamond', 'rect', 'line', 'tick'].map((shape, i) => ({ name: spec.key[i], colour: look.muted, shape, fixed: true })),
    option(spec, look) {
      const { rows, format } = spec;
      const all = rows.flatMap((row) => row.values);
      const write = writer(spec.x, format, all);
      const brief = formatter(roomy(spec.x, format, all), 'AMOUNT', peak(all));
      const renderItem = (item, api) => {
        const { values, mark, variant } = rows[item.dataIndex];
        const fill = look.series[mark % look.series.length];
        const [centre, low, lower, upper, high, far] = values.map((value) => (value == null ? null : api.coord([value, item.dataIndex])[0]));
        const y = api.coord([values[0], item.dataIndex])[1];
        const box = (from, to, height, opacity) => (from == null || to == null ? [] : [
          { type: 'rect', shape: { x: from, y: y - height / 2, width: to - from, height }, style: { fill, opacity } }]);
        const points = [[centre - 7, y], [centre, y - 7], [centre + 7, y], [centre, y + 7]];
        const children = [...box(low, high, 2, 1), ...box(lower, upper, 12, 0.4), ...box(high, far, 1, 0.3), ...box(far && far - 1, far && far + 1, 12, 1)];
        children.push({ type: 'polygon', shape: { points }, style: { fill: variant ? look.surface : fill, stroke: variant ? fill : look.surface, lineWidth: 1.5 } });
        if (api.size([0, 1])[1] >= 36) {
          children.push({ type: 'text', style: { text: brief(values[0]), x: centre, y: y - 10, align: 'center', verticalAlign: 'bottom', fill: look.text, font: `600 11.5px ${look.font}` } });
        }
        return { type: 'group', children };
      };
      const describe = ({ dataIndex }) => tooltip(rows[dataIndex].name, rows[dataIndex].values
        .flatMap((value, i) => (value == null ? [] : [{ name: spec.headings[i + 1], value: write(value) }])));
      const extent = ({ values }) => [Math.min(...values.filter((v) => v != null)), Math.max(...values.filter((v) => v != null))];
      return {
        grid: { top: 6 },
        xAxis: { ...axisOption(spec.x, format, all, look, false), scale: true, boundaryGap: ['3%', '1%'], splitLine: { lineStyle: { color: look.line } } },
        yAxis: {
          type: 'category',
          inverse: true,
          data: rows.map((row) => row.name),
          axisLine: { show: false },
          axisTick: { show: false },
          axisLabel: { color: look.text, interval: 0, width: look.width * 0.36, overflow: 'truncate', formatter: (name) => name },
        },
        tooltip: { trigger: 'axis', axisPointer: { type: 'shadow' }, formatter: ([point]) => describe(point) },
        series: [{ type: 'custom', renderItem, encode: { x: [1, 2], y: 0 }, data: rows.map((row, i) => [i, ...extent(row)]) }],
      };
    },
    matrix: (spec) => [spec.headings, ...spec.rows.map((row) => [row.name, ...row.values])],
  };

  const waterfall = {
    option(spec, look) {
      const { steps, format } = spec;
      let level = 0;
      const data = steps.map((step, i) => [i, step.total ? 0 : level, (level = step.total ? step.value : level + step.value)]);
      const levels = data.map((bar) => bar[2]);
      const signer = (scale) => {
        const write = formatter(scale, 'AMOUNT', peak(steps.map((step) => step.value)));
        return (step) => (!step.total && step.value > 0 ? '+' : '') + write(step.value);
      };
      // A bar is labelled in its axis' unit, and its tooltip in the reader's.
      const [brief, signed] = [signer(roomy(spec.y, format, levels)), signer(format)];
      const renderItem = ({ dataIndex: i }, api) => {
        const [[x, from], [, to]] = [api.coord([i, data[i][1]]), api.coord([i, data[i][2]])];
        const [slot, top] = [api.size([1, 0])[0], Math.min(from, to)];
        const fill = steps[i].total ? look.muted : look.series[steps[i].value > 0 ? 1 : 0];
        const link = { type: 'line', shape: { x1: x, x2: x + slot * 0.7, y1: to, y2: to }, style: { stroke: look.axis } };
        const children = [
          { type: 'rect', shape: { x: x - slot * 0.3, y: top, width: slot * 0.6, height: Math.max(1, Math.abs(to - from)) }, style: { fill } },
          { type: 'text', style: { text: brief(steps[i]), x, y: top - 5, align: 'center', verticalAlign: 'bottom', fill: look.text, font: `12px ${look.font}` } },
        ];
        return { type: 'group', children: i + 1 < steps.length ? [link, ...children] : children };
      };
      return {
        xAxis: named(axisOption({ title: '', categories: steps.map((step) => step.name) }, format, [], look, false), look),
        yAxis: axisOption(spec.y, format, levels, look, true),
        tooltip: { formatter: ({ dataIndex: i }) => tooltip(steps[i].name, [{ name: titled(spec.y, format), value: signed(steps[i]) }]) },
        series: [{ type: 'custom', renderItem, encode: { x: 0, y: [1, 2] }, data }],
      };
    },
    matrix: (spec) => [['', spec.y.title], ...spec.steps.map((step) => [step.name, step.value])],
  };

  const depth = (node) => 1 + Math.max(0, ...node.children.map(depth));
  const levels = (node, level = 0) => [[level, node], ...node.children.flatMap((child) => levels(child, level + 1))];
  const paths = (node, above) => [[[...above, node.name].join(' › '), node.detail], ...node.children.flatMap((child) => paths(child, [...above, node.name]))];

  // Each leaf has a line of its own, with its detail at the right. ECharts' own trees let long labels overlap.
  const layOut = (root, look) => {
    const [LETTER, LINE, GAP] = [6.4, 15, 22];
    const words = (node) => (node.children.length && node.detail ? `${node.name}\n${node.detail}` : node.name);
    const wanted = Array(depth(root) + 1).fill(30);
    for (const [level, node] of levels(root)) {
      wanted[level] = Math.max(wanted[level], ...words(node).split('\n').map((line) => line.length * LETTER + 16));
      if (!node.children.length) wanted[wanted.length - 1] = Math.max(wanted.at(-1), node.detail.length * LETTER + 16);
    }
    const shrink = Math.min(1, (look.width - 16 - GAP * depth(root)) / wanted.reduce((sum, width) => sum + width));
    const widths = wanted.map((width) => width * shrink);
    const left = (level) => 8 + widths.slice(0, level).reduce((sum, width) => sum + width + GAP, 0);
    const tall = (text, level) => LINE * text.split('\n').reduce((lines, line) => lines + Math.ceil((line.length * LETTER) / (widths[level] - 15)), 0) + 6;
    const shapes = [];
    const line = (points, lineDash) => shapes.push({ type: 'polyline', shape: { points }, style: { stroke: look.axis, fill: null, lineDash } });
    const write = (text, level, y, weight) => shapes.push({ type: 'text', z: 2, x: left(level) + 7, y, style: {
      text, width: widths[level] - 10, overflow: 'break', lineHeight: LINE, verticalAlign: 'middle', fill: look.text, font: `${weight} 12px ${look.font}` } });
    let bottom = 4;
    const place = (node, level, room) => {
      const height = tall(words(node), level);
      const [end, last] = [left(level) + widths[level], widths.length - 1];
      const ys = node.children.map((child) => place(child, level + 1, Math.max(room, height) / node.children.length));
      let y = (ys[0] + ys.at(-1)) / 2;
      if (!ys.length) {
        const row = Math.max(room, height, tall(node.detail, last)) + 6;
        y = (bottom += row) - row / 2;
        line([[end + 3, y], [left(last), y]], [2, 3]);
        write(node.detail, last, y, 600);
      }
      ys.forEach((to) => line([[end, y], [end + GAP / 2, y], [end + GAP / 2, to], [end + GAP, to]]));
      shapes.push({ type: 'rect', shape: { x: left(level), y: y - height / 2, width: widths[level], height, r: 4 }, style: { fill: look.surface, stroke: look.axis } });
      write(words(node), level, y, 400);
      return y;
    };
    place(root, 0, 0);
    return { shapes, height: bottom + 6 };
  };

  const tree = {
    height: (spec, look) => layOut(spec.root, look).height,
    option: (spec, look) => ({ drawing: layOut(spec.root, look).shapes }),
    matrix: (spec) => paths(spec.root, []),
  };

  return { kinds: { traces, intervals, waterfall, tree }, swatch };
})();
