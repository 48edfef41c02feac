// What tables and charts share: number formats, exports, and the light or dark theme.
// Users' words only ever enter the page through textContent.
window.Tardif = (() => {
  const root = document.documentElement;

  const element = (tag, className, text) => {
    const made = document.createElement(tag);
    if (className) made.className = className;
    if (text != null) made.textContent = text;
    return made;
  };

  const formats = new Map();
  const intl = (language, options) => {
    const key = language + JSON.stringify(options);
    if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(language, { signDisplay: 'negative', ...options }));
    return formats.get(key);
  };
  const decimals = (count) => ({ minimumFractionDigits: count, maximumFractionDigits: count });

  // The same rules as Formats.java. The largest amount of a table settles the decimals of all its amounts.
  const formatter = (format, unit, largest) => {
    const by = (options, divisor = 1) => {
      const numbers = intl(format.language, options);
      return (value) => numbers.format(value / divisor).replaceAll('\u202f', '\u00a0');
    };
    switch (unit) {
      case 'AMOUNT': {
        const small = largest > 0 && largest / format.divisor < 100;
        return by(decimals(small ? Math.max(2, format.decimals) : format.decimals), format.divisor);
      }
      case 'COUNT': return by(decimals(0));
      case 'FACTOR': return by(decimals(4));
      case 'PERCENT': return by({ style: 'percent', ...decimals(largest > 0 && largest < 0.1 ? 2 : 1) });
      case 'LABEL': return by({ useGrouping: false, maximumFractionDigits: 6 });
      default: {
        const [whole, plain] = [by(decimals(0)), by({ maximumSignificantDigits: 4 })];
        const tiny = by({ notation: 'scientific', maximumSignificantDigits: 3 });
        return (value) => (Math.abs(value) >= 1000 ? whole : value && Math.abs(value) < 1e-5 ? tiny : plain)(value);
      }
    }
  };

  // Numbers of like size share their decimals, so that they line up. One that would lose its digits keeps its own.
  const columnFormatter = (format, cells) => {
    const sizes = cells.filter((cell) => typeof cell === 'number').map(Math.abs);
    const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
    if (sizes.length < 3 || sizes.every(Number.isInteger)) return null;
    const count = Math.max(0, Math.min(6, 3 - Math.floor(Math.log10(largest))));
    const [own, numbers] = [formatter(format, 'NUMBER'), intl(format.language, decimals(count))];
    return (value) => (value && Math.abs(value) < 10 ** (1 - count) ? own(value) : numbers.format(value).replaceAll('\u202f', '\u00a0'));
  };

  // Ticks are round numbers, so they need no trailing zeros.
  const tickFormatter = (format, unit) => {
    const style = unit === 'PERCENT' ? 'percent' : 'decimal';
    const numbers = intl(format.language, { style, maximumSignificantDigits: 7, useGrouping: unit !== 'LABEL' });
    return (value) => numbers.format(unit === 'AMOUNT' ? value / format.divisor : value);
  };

  // Numbers leave in full and unscaled. A leading apostrophe keeps a spreadsheet from running text as a formula.
  const delimited = (rows, separator) => {
    const field = (value) => {
      if (value == null) return '';
      if (typeof value === 'number') return root.lang === 'fr' ? String(value).replace('.', ',') : String(value);
      const text = /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
      return /["\t\r\n,;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    };
    return rows.map((row) => row.map(field).join(separator)).join('\r\n') + '\r\n';
  };

  // The asynchronous clipboard is not offered to pages served over plain HTTP, as on many internal networks.
  const copy = (text) => {
    const fill = (event) => {
      event.clipboardData.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return copied;
  };

  const save = (name, blob) => {
    const link = element('a');
    link.href = URL.createObjectURL(blob);
    link.download = name.replace(/[\\/:*?"<>|\s]+/g, ' ').trim();
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  };

  // An untitled last column holds buttons.
  const titled = (table) => table.rows[0].cells.length - (table.rows[0].lastElementChild.textContent ? 0 : 1);
  const listed = (table) => [...table.rows].map((row) => [...row.cells].slice(0, titled(table)).map((cell) => {
    if (cell.dataset.value) return Number(cell.dataset.value);
    return cell.querySelector('input:not([type=checkbox])')?.value ?? cell.innerText.trim();
  }));

  const tools = {
    copy(rows, name, source, button) {
      if (!copy(delimited(rows(), '\t'))) return;
      button.dataset.label ??= button.textContent;
      button.textContent = button.dataset.done;
      setTimeout(() => (button.textContent = button.dataset.label), 1800);
    },
    data(rows, name) {
      const text = delimited(rows(), root.lang === 'fr' ? ';' : ',');
      save(`${name}.csv`, new Blob(['\ufeff', text], { type: 'text/csv;charset=utf-8' }));
    },
    picture(rows, name, source) {
      source.picture(name).toBlob((blob) => save(`${name}.png`, blob));
    },
  };

  const setTheme = (theme) => {
    root.setAttribute('theme', theme);
    window.dispatchEvent(new Event('tardif-theme'));
  };
  setTheme(localStorage.getItem('tardif-theme') ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'));

  document.addEventListener('click', (event) => {
    const button = event.target.closest?.('[data-tool]');
    if (button?.dataset.tool === 'theme') {
      setTheme(root.getAttribute('theme') === 'dark' ? 'light' : 'dark');
      localStorage.setItem('tardif-theme', root.getAttribute('theme'));
    } else if (button) {
      const card = button.closest('.card');
      const source = card.querySelector('tardif-sheet, tardif-chart, .listing table');
      const rows = () => (source.matrix ? source.matrix() : listed(source));
      tools[button.dataset.tool](rows, card.querySelector('.card-title').textContent, source, button);
    }
  });

  // Cells pasted outside any field go to the page's drop zone.
  document.addEventListener('paste', (event) => {
    const typing = event.composedPath()[0].closest?.('input, textarea');
    const detail = event.clipboardData.getData('text/plain');
    if (!typing && detail.trim()) document.querySelector('.drop-zone')?.dispatchEvent(new CustomEvent('cells', { detail }));
  });

  // Picking an entry draws its list again, which would send a reader at the keyboard back to the top of the page.
  let picked;
  document.addEventListener('click', (event) => (picked = event.target.closest?.('.picker > button')), true);
  const regain = (entry) => {
    if (picked && !picked.isConnected && document.activeElement === document.body) entry.focus({ preventScroll: true });
    picked = null;
  };

  const remember = (name, value) => {
    document.cookie = `${name}=${value}; path=/; max-age=${400 * 86400}; samesite=lax`;
  };

  return { element, formatter, columnFormatter, tickFormatter, regain, remember };
})();
