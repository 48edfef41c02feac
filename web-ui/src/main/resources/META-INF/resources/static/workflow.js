// Tables of fields behave as a spreadsheet does, and work that is not saved is not lost by closing the tab.
(() => {
  const FIELD = 'input.cell:not([readonly])';
  const place = (field) => {
    const cell = field.closest('.cells td');
    return cell && { rows: cell.closest('table').rows, row: cell.parentElement.rowIndex, column: cell.cellIndex };
  };

  const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
  document.addEventListener('keydown', (event) => {
    const field = event.target;
    const at = field.matches?.('input.cell') && place(field);
    const step = STEPS[event.key];
    if (!at || !step || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    // Left and right leave a field only from its edge.
    if ((step[1] < 0 && field.selectionStart > 0) || (step[1] > 0 && field.selectionEnd < field.value.length)) return;
    for (let row = at.row + step[0], column = at.column + step[1]; at.rows[row]?.cells[column]; row += step[0], column += step[1]) {
      const next = at.rows[row].cells[column].querySelector(FIELD);
      if (next) {
        event.preventDefault();
        next.focus();
        next.select();
        return;
      }
    }
  });

  // A block of cells is spread from the field that has the cursor, over the fields to its right and below.
  document.addEventListener('paste', (event) => {
    const at = event.target.matches?.(FIELD) && place(event.target);
    const text = event.clipboardData.getData('text/plain').replace(/\r?\n$/, '');
    if (!at || !/[\t\n]/.test(text)) return;
    event.preventDefault();
    text.split(/\r?\n/).forEach((line, down) => {
      const cells = [...(at.rows[at.row + down]?.cells ?? [])].slice(at.column);
      const fields = cells.map((cell) => cell.querySelector('input.cell')).filter(Boolean);
      line.split('\t').forEach((value, across) => {
        if (!fields[across] || fields[across].readOnly) return;
        fields[across].value = value;
        fields[across].dispatchEvent(new Event('change', { bubbles: true }));
      });
    });
  });

  // Enter in a dialog's field takes the dialog's action, once the field has handed over its value.
  document.addEventListener('keydown', (event) => {
    const field = event.target;
    const action = field.matches?.(':is(vaadin-text-field, vaadin-password-field, vaadin-integer-field) > input')
      && field.closest('vaadin-dialog-overlay')?.querySelector('vaadin-button[theme~="primary"]');
    if (!action || event.key !== 'Enter' || event.isComposing || event.repeat) return;
    event.preventDefault();
    field.blur();
    action.click();
    field.focus();
  });

  window.addEventListener('beforeunload', (event) => {
    if (document.querySelector('.save-bar.unsaved')) event.preventDefault();
  });
})();
