package dev.tardif.web.ui.parts;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.datepicker.DatePicker;
import dev.tardif.api.Text;
import dev.tardif.web.ui.look.Preferences;
import java.text.DateFormatSymbols;
import java.util.List;

/** Makes date fields in the reader's language. */
public final class Dates {
    private Dates() {}

    public static DatePicker field(Text label) {
        DateFormatSymbols names =
                DateFormatSymbols.getInstance(Preferences.current().locale());
        DatePicker field = new DatePicker(say(label));
        field.setPlaceholder(say("dd/mm/yyyy", "jj/mm/aaaa"));
        field.setI18n(new DatePicker.DatePickerI18n()
                .setDateFormats("dd/MM/yyyy", "yyyy-MM-dd")
                .setMonthNames(List.of(names.getMonths()).subList(0, 12))
                .setWeekdays(List.of(names.getWeekdays()).subList(1, 8))
                .setWeekdaysShort(List.of(names.getShortWeekdays()).subList(1, 8))
                .setFirstDayOfWeek(1)
                .setToday(say("Today", "Aujourd'hui"))
                .setCancel(say("Cancel", "Annuler")));
        field.setAutoOpen(false);
        return field;
    }
}
