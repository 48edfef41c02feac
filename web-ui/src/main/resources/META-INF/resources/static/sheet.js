// A table of figures, which may be shaded as a heat map. A large one draws only the cells in view.
customElements.define('tardif-sheet', class extends HTMLElement {
  
  static count = 0;

  set model(json) {
    this.sheet = JSON.parse(json);
    // The newest origin has no link ratio yet, and its empty row would push the factors out of view.
    while (this.sheet.pickable && this.sheet.rows.length > 1 && this.sheet.rows.at(-1).cells.slice(1).every((cell) => cell == null)) this.sheet.rows.pop();
    if (this.isConnected) this.prepare();
  }

  connectedCallback() {
    if (!this.scroller) {
      this.scroller = this.appendChild(Tardif.element('div', 'sheet-scroller'));
      this.table = this.scroller.appendChild(Tardif.element('table'));
      this.legend = this.appendChild(Tardif.element('div', 'heat-legend'));
      this.cursorId = `sheet-cursor-${this.constructor.count++}`;
      this.scroller.addEventListener('scroll', () => this.follow(), { passive: true });
      this.table.addEventListener('click', (event) => this.clicked(event));
      this.table.addEventListener('keydown', (event) => this.pressed(event));
    }
    this.watch = new ResizeObserver(() => requestAnimationFrame(() => {
      if (!this.sheet) return;
      this.fit();
      this.follow();
    }));
    this.watch.observe(this.scroller);
    if (this.sheet) this.prepare();
  }

  disconnectedCallback() {
    this.watch.disconnect();
  }

  focus() {
    this.table.focus({ preventScroll: true });
  }

  prepare() {
    const { columns, rows, footer, pickable, name, legend } = this.sheet;
    const largest = {};
    const widest = columns.map(() => ({ text: 0, value: 0 }));
    for (const row of [...rows, ...footer]) {
      row.cells.forEach((cell, c) => {
        if (typeof cell === 'number') {
          const unit = row.unit ?? columns[c].unit;
          largest[unit] = Math.max(largest[unit] ?? 0, Math.abs(cell));
          widest[c].value = Math.max(widest[c].value, Math.abs(cell));
        } else if (cell) widest[c].text = Math.max(widest[c].text, Math.min(cell.length, 44));
      });
    }
    const units = new Set([...columns.map((column) => column.unit), ...Object.keys(largest)]);
    this.formats = Object.fromEntries([...units].map((unit) => [unit, Tardif.formatter(this.sheet.format, unit, largest[unit])]));
    this.aligned = columns.map((column, c) => (column.unit === 'NUMBER'
      ? Tardif.columnFormatter(this.sheet.format, rows.filter((row) => !row.unit).map((row) => row.cells[c])) : null));
    this.large = rows.length > 200 || rows.length * columns.length > 2500;
    this.edges = [0];
    columns.forEach((column, c) => {
      const number = Math.max(this.formats[column.unit](-widest[c].value).length, column.unit === 'NUMBER' ? 9 : 0);
      this.edges.push(this.edges[c] + Math.max(widest[c].text, number, column.title.length) * 7.5 + 20);
    });
    this.rowHeight = this.sheet.shading ? 23 : 26;
    // The eye cannot follow a row of few figures across a wide card.
    const spread = this.sheet.shading ? 110 + 100 * columns.length : 200 * columns.length;
    this.style.maxWidth = `${Math.max(spread, this.edges.at(-1) * 1.2, 560)}px`;
    this.scales = this.shadings();
    this.classList.toggle('large', this.large);
    this.classList.toggle('heat', Boolean(this.sheet.shading));
    this.classList.toggle('pickable', pickable);
    this.table.setAttribute('aria-label', name);
    this.table.setAttribute('aria-rowcount', rows.length + footer.length + 1);
    this.table.setAttribute('role', pickable ? 'grid' : 'table');
    (pickable ? this.table : this.scroller).tabIndex = 0;
    this.legend.replaceChildren(...(legend ? this.legendParts(legend) : []));
    this.draw();
    if (this.fittedTo && this.fittedTo !== this.edges.at(-1)) this.fit();
  }

  legendParts({ low, high, excluded, axes }) {
    const { element } = Tardif;
    const [scale, unit] = [this.scales[1], this.sheet.columns[1]?.unit];
    const end = (words, value) => element('span', '', words ?? (Number.isFinite(value) ? this.formats[unit](value) : ''));
    const sequential = this.sheet.shading === 'SEQUENTIAL';
    return [
      element('span', 'heat-axes', axes),
      end(low, sequential ? scale?.centre : -scale?.spread),
      element('span', sequential ? 'heat-ramp sequential' : 'heat-ramp'),
      end(high, scale?.centre + scale?.spread),
      element('s', '', excluded),
    ];
  }

  // For each column, the centre and the spread that turn a number into a strength from -1 to 1.
  shadings() {
    const { shading, columns, rows } = this.sheet;
    if (!shading) return [];
    const sorted = (values) => Float64Array.from(values.filter((value) => typeof value === 'number')).sort();
    const median = (values) => (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
    if (shading === 'BY_COLUMN') {
      return columns.map((_, c) => {
        const values = sorted(rows.map((row) => row.cells[c]));
        const centre = median(values);
        const gaps = values.map((value) => Math.abs(value - centre)).sort();
        return { centre, spread: 5 * median(gaps) || gaps.at(-1) };
      });
    }
    const values = sorted(rows.flatMap((row) => row.cells.slice(1)));
    const scale = shading === 'DIVERGING'
      ? { centre: 0, spread: Math.max(-values[0], values.at(-1)) }
      : { centre: values[0], spread: values.at(-1) - values[0] };
    return columns.map(() => scale);
  }

  shade(value, c) {
    const scale = this.scales[c];
    if (!scale?.spread || typeof value !== 'number') return '';
    const strength = Math.max(-1, Math.min(1, (value - scale.centre) / scale.spread));
    const warm = strength > 0 && this.sheet.shading !== 'SEQUENTIAL';
    return `rgba(${warm ? '226,128,28' : '58,128,214'},${(Math.abs(strength) * 0.48).toFixed(3)})`;
  }

  text(row, c) {
    const value = row.cells[c];
    if (typeof value !== 'number') return value ?? '';
    return ((!row.unit && this.aligned[c]) || this.formats[row.unit ?? this.sheet.columns[c].unit])(value);
  }

  // The rows and columns to draw, in steps, so that most scroll events change nothing.
  window() {
    const { rows, columns } = this.sheet;
    if (!this.large) return [0, rows.length, 1, columns.length];
    const { scrollTop, scrollLeft, clientWidth } = this.scroller;
    const top = Math.floor(scrollTop / this.rowHeight / 8) * 8;
    const left = Math.floor(scrollLeft / 300) * 300;
    const past = this.edges.findIndex((edge) => edge > left + clientWidth + 600);
    return [
      Math.min(rows.length, Math.max(0, top - 8)),
      Math.min(rows.length, top + 16 + Math.ceil(innerHeight / this.rowHeight)),
      Math.max(1, this.edges.findIndex((edge) => edge > left - 300) - 1),
      past < 0 ? columns.length : past,
    ];
  }

  follow() {
    if (this.large && String(this.window()) !== this.drawn) this.draw();
  }

  // A table that is a little too wide is set closer, so that all of it shows.
  fit() {
    this.fittedTo = this.edges.at(-1);
    this.classList.remove('snug');
    const excess = this.table.offsetWidth / this.scroller.clientWidth;
    this.classList.toggle('snug', !this.large && excess > 1.001 && excess < 1.16);
  }

  draw() {
    const { element } = Tardif;
    const { columns, rows, footer } = this.sheet;
    const [top, bottom, left, right] = this.window();
    this.drawn = String([top, bottom, left, right]);
    const line = (cell, gap, index) => {
      const row = element('tr');
      if (index) row.setAttribute('aria-rowindex', index);
      row.append(cell(0));
      if (left > 1) row.append(gap(this.edges[left] - this.edges[1]));
      for (let c = left; c < right; c++) row.append(cell(c));
      if (right < columns.length) row.append(gap(this.edges.at(-1) - this.edges[right]));
      return row;
    };
    const sized = (cell, width) => {
      if (this.large) cell.style.width = `${width}px`;
      return cell;
    };
    const heading = (c) => {
      const cell = element(columns[c].title ? 'th' : 'td', columns[c].unit === 'LABEL' ? '' : 'number', columns[c].title);
      cell.scope = 'col';
      return sized(cell, this.edges[c + 1] - this.edges[c]);
    };
    const filled = (row, r) => {
      const made = line((c) => this.cell(row, r, c), () => element('td'), r + 2);
      if (row.total) made.className = 'total';
      return made;
    };
    const spacer = (count) => {
      const row = element('tr', 'spacer');
      row.ariaHidden = 'true';
      row.style.height = `${count * this.rowHeight}px`;
      return count ? [row] : [];
    };
    const [head, body, foot] = ['thead', 'tbody', 'tfoot'].map((tag) => element(tag));
    head.append(line(heading, (width) => sized(element('td'), width), 1));
    body.append(...spacer(top), ...rows.slice(top, bottom).map((row, r) => filled(row, top + r)), ...spacer(rows.length - bottom));
    const under = footer.map((row, r) => filled(row, rows.length + r));
    const pinned = Math.max(0, footer.findIndex((row) => row.total));
    under.slice(0, pinned).forEach((row) => body.appendChild(row).classList.add('under'));
    foot.append(...under.slice(pinned));
    this.table.style.width = this.large ? `${this.edges.at(-1)}px` : '';
    this.table.replaceChildren(head, body, ...(footer.length ? [foot] : []));
    if (this.querySelector('.cursor')) this.table.setAttribute('aria-activedescendant', this.cursorId);
    else this.table.removeAttribute('aria-activedescendant');
  }

  cell(row, r, c) {
    const value = row.cells[c];
    const numeric = (typeof value === 'number' && row.unit) || this.sheet.columns[c].unit !== 'LABEL';
    const cell = Tardif.element(c === 0 && value != null ? 'th' : 'td', numeric ? 'number' : '', this.text(row, c));
    if (c === 0) cell.scope = 'row';
    if (typeof value === 'string' && value.length > 40) cell.classList.add('prose');
    if (c === 0 && row.mark) cell.prepend(Tardif.element('span', row.mark));
    const inBody = r < this.sheet.rows.length;
    if (row.excluded?.includes(c)) cell.classList.add('excluded');
    else if (c > 0 && inBody) cell.style.backgroundColor = this.shade(value, c);
    if (this.sheet.shading && c > 0 && inBody && value != null) {
      cell.title = `${row.cells[0]} · ${this.sheet.columns[c].title}\n${cell.textContent}`;
    }
    if (this.canPick(r, c)) {
      Object.assign(cell.dataset, { row: r, column: c });
      cell.ariaSelected = String(cell.classList.contains('excluded'));
    }
    if (this.cursor?.[0] === r && this.cursor[1] === c) {
      cell.classList.add('cursor');
      cell.id = this.cursorId;
    }
    return cell;
  }

  canPick(r, c) {
    return this.sheet.pickable && c > 0 && typeof this.sheet.rows[r]?.cells[c] === 'number';
  }

  pick(r, c) {
    if (this.canPick(r, c)) this.dispatchEvent(new CustomEvent('pick', { detail: { row: r, column: c - 1 } }));
  }

  clicked(event) {
    const cell = event.target.closest('[data-row]');
    if (!cell) return;
    this.cursor = [Number(cell.dataset.row), Number(cell.dataset.column)];
    this.pick(...this.cursor);
  }

  pressed(event) {
    const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
    if (!this.sheet.pickable || !(step || event.key === 'Enter' || event.key === ' ')) return;
    event.preventDefault();
    if (!step) return this.cursor && this.pick(...this.cursor);
    const within = (value, low, high) => Math.max(low, Math.min(high, value));
    const [r, c] = this.cursor ? [this.cursor[0] + step[0], this.cursor[1] + step[1]] : [0, 1];
    this.cursor = [within(r, 0, this.sheet.rows.length - 1), within(c, 1, this.sheet.columns.length - 1)];
    this.draw();
    this.scroller.style.scrollPadding = `30px 0 ${this.table.tFoot?.offsetHeight ?? 0}px ${this.edges[1]}px`;
    this.querySelector('.cursor')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  matrix() {
    const { columns, rows, footer } = this.sheet;
    return [columns.map((column) => column.title), ...[...rows, ...footer].map((row) => row.cells)];
  }

  picture(title) {
    const { columns, rows, footer, legend, caption } = this.sheet;
    const lines = [{ cells: columns.map((column) => column.title), total: true }, ...rows, ...footer];
    const [width, height] = [Math.max(640, this.edges.at(-1) + 32), lines.length * 22 + 80];
    const zoom = Math.min(2, 8000 / width, 8000 / height);
    const canvas = Object.assign(Tardif.element('canvas'), { width: width * zoom, height: height * zoom });
    const pen = canvas.getContext('2d');
    const write = (text, x, y, align, bold) => {
      Object.assign(pen, { fillStyle: '#17212f', textAlign: align, font: `${bold ? 600 : 400} 12px sans-serif` });
      pen.fillText(text, x, y);
    };
    pen.scale(zoom, zoom);
    pen.fillStyle = '#fff';
    pen.fillRect(0, 0, width, height);
    write(caption ? `${title} (${caption})` : title, 24, 24, 'left', true);
    write(legend?.axes ?? '', 24, 42, 'left');
    lines.forEach((row, r) => row.cells.forEach((value, c) => {
      const [x, end, y, text] = [16 + this.edges[c], 16 + this.edges[c + 1], 56 + r * 22, this.text(row, c)];
      const excluded = row.excluded?.includes(c);
      pen.fillStyle = (c > 0 && r <= rows.length && !excluded && this.shade(value, c)) || '#fff';
      pen.fillRect(x, y, end - x, 22);
      write(text, c ? end - 8 : x + 8, y + 15, c ? 'right' : 'left', row.total);
      if (excluded) pen.fillRect(end - 8, y + 11, -pen.measureText(text).width, 1);
    }));
    return canvas;
  }
});
