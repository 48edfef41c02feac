// Draws a chart with ECharts in the colours of the page, under a legend whose entries hide and show traces.
customElements.define('tardif-chart', class extends HTMLElement {
  // ECharts is fetched with the first chart. Vaadin's own loading lets a pushed chart arrive before its script has run.
  static library() {
    return (this.loading ??= new Promise((loaded) => {
      const script = Object.assign(Tardif.element('script'), { src: 'webjars/echarts/5.3.1/dist/echarts.min.js', onload: loaded });
      script.onerror = () => (this.loading = null);
      document.head.append(script);
    }));
  }

  set model(json) {
    this.spec = JSON.parse(json);
    this.kind = Tardif.charts.kinds[this.spec.kind];
    this.classList.toggle('tall', Boolean(this.kind.height));
    this.muted = new Set();
    if (this.isConnected) this.draw();
  }

  connectedCallback() {
    this.canvas ??= this.appendChild(Tardif.element('div', 'chart-canvas'));
    this.legend ??= this.appendChild(Tardif.element('div', 'chart-legend'));
    this.redraw = () => {
      cancelAnimationFrame(this.frame);
      this.frame = requestAnimationFrame(() => this.draw());
    };
    this.watch = new ResizeObserver(() => this.size() !== this.drawnAt && this.redraw());
    this.watch.observe(this.canvas);
    window.addEventListener('tardif-theme', this.redraw);
  }

  disconnectedCallback() {
    this.watch.disconnect();
    window.removeEventListener('tardif-theme', this.redraw);
    this.chart?.dispose();
    this.chart = this.drawnAt = null;
  }

  look(styled, width) {
    const style = getComputedStyle(styled);
    const colour = (name) => style.getPropertyValue(`--${name}`).trim();
    return {
      width,
      shaded: this.hasAttribute('shaded'),
      font: style.fontFamily,
      ...Object.fromEntries(['text', 'muted', 'line', 'axis', 'surface'].map((name) => [name, colour(name)])),
      series: Array.from({ length: 11 }, (_, i) => colour(`series-${i}`)),
      ramp: [6, 0, 4, 3, 1].map((i) => colour(`series-${i}`)),
    };
  }

  option(look, above = 0, below = 0) {
    const option = this.kind.option(this.spec, look);
    const grid = { left: 8, right: 22, top: 32, bottom: 26, containLabel: true, ...option.grid };
    const caption = { text: option.yAxis?.caption ?? '', fill: look.muted, font: `12px ${look.font}`, width: look.width - 8, overflow: 'truncate' };
    return {
      ...option,
      graphic: [{ type: 'text', x: above ? 12 : 0, y: above + 4, silent: true, style: caption }, { type: 'group', y: above, silent: true, children: option.drawing ?? [] }],
      animation: false,
      textStyle: { fontFamily: look.font, fontSize: 12 },
      grid: { ...grid, top: grid.top + above, bottom: grid.bottom + below },
      legend: { show: false, selected: Object.fromEntries([...this.muted].map((name) => [name, false])) },
      tooltip: { confine: true, backgroundColor: look.surface, borderColor: look.axis, padding: 8, transitionDuration: 0, ...option.tooltip },
    };
  }

  entries(look) {
    const all = this.kind.legend?.(this.spec, look) ?? [];
    return all.filter((entry, i) => all.findIndex((other) => other.name === entry.name) === i);
  }

  draw() {
    if (!window.echarts) return void this.constructor.library().then(this.redraw);
    if (!this.spec || !this.isConnected || !this.canvas.clientWidth) return;
    const look = this.look(this, this.canvas.clientWidth);
    if (this.kind.height) this.canvas.style.flexBasis = `${this.kind.height(this.spec, look)}px`;
    this.canvas.setAttribute('role', 'img');
    this.canvas.setAttribute('aria-label', this.closest('.card')?.querySelector('.card-title')?.textContent ?? '');
    const entries = this.entries(look);
    this.legend.classList.toggle('many', entries.length > 12 && entries.every((entry) => entry.ramp));
    this.legend.replaceChildren(...entries.map((entry) => this.entry(entry)));
    const points = this.spec.traces?.reduce((sum, trace) => sum + trace.x.length, 0);
    this.chart ??= echarts.init(this.canvas, null, { renderer: points > 2000 ? 'canvas' : 'svg' });
    this.chart.resize();
    this.chart.setOption(this.option(look), true);
    this.drawnAt = this.size();
  }

  size() {
    return `${this.canvas.clientWidth}×${this.canvas.clientHeight}`;
  }

  entry(style) {
    const { name, colour, dashes, faint, fixed } = style;
    const made = Tardif.element(fixed ? 'span' : 'button', faint ? 'faint' : '', name);
    if (dashes) {
      let at = 0;
      const line = Tardif.element('span', 'mark shape-line');
      line.style.background = `repeating-linear-gradient(90deg, ${dashes.map((length, i) => `${i % 2 ? 'transparent' : colour} ${at}px ${(at += length)}px`)})`;
      made.prepend(line);
    }
    made.prepend(Tardif.charts.swatch(style));
    if (fixed) return made;
    made.ariaPressed = String(!this.muted.has(name));
    made.addEventListener('click', () => {
      if (!this.muted.delete(name)) this.muted.add(name);
      made.ariaPressed = String(!this.muted.has(name));
      this.chart.dispatchAction({ type: 'legendToggleSelect', name });
    });
    return made;
  }

  matrix() {
    return this.kind.matrix(this.spec);
  }

  // A picture goes into a report, so it is light whatever the theme, and carries its title and legend.
  picture(title) {
    const holder = document.body.appendChild(Tardif.element('div', 'paper'));
    const look = this.look(holder, 960);
    const entries = this.entries(look);
    const below = 24 + 22 * Math.ceil(entries.reduce((sum, entry) => sum + entry.name.length * 7 + 40, 0) / 900);
    const option = this.option(look, 40, below);
    const key = entries.filter((entry) => entry.fixed).map((entry, i) => `${'◆■—|'[i]} ${entry.name}`).join('     ');
    const chart = echarts.init(holder, null, { width: 960, height: (this.kind.height?.(this.spec, look) ?? 400) + 40 + below });
    chart.setOption({
      ...option,
      title: [{ text: title, left: 8, top: 8, textStyle: { fontSize: 15, color: look.text } }, { subtext: key, left: 'center', bottom: 8 }],
      
      legend: { ...option.legend, show: !key, bottom: 8 },
    });
    const canvas = chart.renderToCanvas({ pixelRatio: 2, backgroundColor: '#fff' });
    chart.dispose();
    holder.remove();
    return canvas;
  }
});
