package dev.tardif.io.read;

import dev.tardif.api.Parameter;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import java.util.ArrayList;
import java.util.List;

/** The read options, as parameters from which help and forms are made. */
final class Option {
    static final Parameter<String> SHEET = Parameter.text(
            "sheet",
            Text.of("Sheet", "Feuille"),
            Text.of(
                    "The sheet of a workbook that holds the table.",
                    "La feuille du classeur qui contient le tableau."));
    static final Parameter<String> RANGE = Parameter.text(
            "range",
            Text.of("Range", "Plage"),
            Text.of(
                    "The cells to read, headings included, such as B3:G12.",
                    "Les cellules à lire, en-têtes compris, par exemple B3:G12."));
    static final Parameter<String> LAYOUT = Parameter.choice(
                    "layout",
                    Text.of("Layout", "Disposition"),
                    Text.of("How the cells are laid out.", "La façon dont les cellules sont disposées."))
            .option("long", Text.of("Long: a row a cell", "En liste : une ligne par cellule"))
            .option("wide", Text.of("Wide: periods across", "En tableau : les périodes en colonnes"));
    static final Parameter<String> ORIGIN = Parameter.text(
            "origin",
            Text.of("Origin column", "Colonne de survenance"),
            Text.of("The heading of the origin periods.", "L'en-tête des périodes de survenance."));
    static final Parameter<String> DEVELOPMENT = Parameter.text(
            "development",
            Text.of("Development column", "Colonne de développement"),
            Text.of(
                    "The heading of the developments, from 0, from 1 or in months.",
                    "L'en-tête des développements, comptés depuis 0, depuis 1 ou en mois."));
    static final Parameter<String> VALUATION = Parameter.text(
            "valuation",
            Text.of("Valuation column", "Colonne d'arrêté"),
            Text.of(
                    "The heading of the dates at which amounts were seen.",
                    "L'en-tête des dates auxquelles les montants sont vus."));
    static final Parameter<String> VALUE = Parameter.text(
            "value",
            Text.of("Value column", "Colonne des valeurs"),
            Text.of(
                    "The heading of the amounts, or their measure: paid, incurred, recourse or count.",
                    "L'en-tête des montants, ou leur mesure : paid, incurred, recourse ou count."));
    static final Parameter<List<String>> COLUMNS = Parameter.texts(
            "columns",
            Text.of("Other columns", "Autres colonnes"),
            Text.of(
                    "Headings that are not recognised, as STANDARD:HEADING, such as claim_id:NumDos.",
                    "Les en-têtes non reconnus, sous la forme STANDARD:EN-TÊTE, par exemple claim_id:NumDos."));
    static final Parameter<String> CUMULATIVE = Parameter.choice(
                    "cumulative",
                    Text.of("Amounts", "Montants"),
                    Text.of(
                            "Whether amounts are cumulative. Unless told, those of triangles are and those of movements are not.",
                            "Indique si les montants sont cumulés. Par défaut, ceux des triangles le sont, et ceux des mouvements non."))
            .option("true", Text.of("Cumulative", "Cumulés"))
            .option("false", Text.of("Incremental", "Non cumulés"));
    static final Parameter<String> BLANKS = Parameter.choice(
                    "blanks",
                    Text.of("Empty increments", "Incréments vides"),
                    Text.of(
                            "What an empty past cell means among incremental amounts.",
                            "Le sens d'une cellule passée vide parmi des montants non cumulés."))
            .option("zero", Text.of("Nothing moved", "Aucun mouvement"))
            .option("missing", Text.of("Not known", "Montant inconnu"));
    static final Parameter<String> DECIMAL = Parameter.choice(
                    "decimal",
                    Text.of("Decimal mark", "Séparateur décimal"),
                    Text.of("The mark before the decimals.", "Le signe qui précède les décimales."))
            .option("point", Text.of("Point: 1,234.5", "Point : 1,234.5"))
            .option("comma", Text.of("Comma: 1 234,5", "Virgule : 1 234,5"));
    static final Parameter<String> SEPARATOR = Parameter.choice(
                    "separator",
                    Text.of("Separator", "Séparateur de colonnes"),
                    Text.of("What parts the columns of a text file.", "Ce qui sépare les colonnes d'un fichier texte."))
            .option("comma", Text.of("Comma", "Virgule"))
            .option("semicolon", Text.of("Semicolon", "Point-virgule"))
            .option("tab", Text.of("Tab", "Tabulation"))
            .option("bar", Text.of("Vertical bar", "Barre verticale"));
    static final Parameter<String> ENCODING = Parameter.text(
            "encoding",
            Text.of("Encoding", "Encodage"),
            Text.of(
                    "The character set of a text file, such as UTF-8 or windows-1252.",
                    "Le jeu de caractères d'un fichier texte, par exemple UTF-8 ou windows-1252."));
    static final Parameter<String> DATE_ORDER = Parameter.choice(
                    "dateOrder",
                    Text.of("Order of dates", "Ordre des dates"),
                    Text.of("How a date such as 03/04/2021 is read.", "La façon de lire une date comme 03/04/2021."))
            .option("dmy", Text.of("Day first", "Jour en premier"))
            .option("mdy", Text.of("Month first", "Mois en premier"));
    static final Parameter<String> GRAIN = Parameter.choice(
                    "grain",
                    Text.of("Grain", "Périodicité"),
                    Text.of(
                            "The time between two developments. One longer than the file's gives that view of it.",
                            "La durée entre deux développements. Plus longue que celle du fichier, elle en donne une vue agrégée."))
            .option("year", Text.of("Year", "Année"))
            .option("half", Text.of("Half-year", "Semestre"))
            .option("quarter", Text.of("Quarter", "Trimestre"))
            .option("month", Text.of("Month", "Mois"));
    static final Parameter<Integer> YEAR_END = Parameter.integer(
                    "yearEnd",
                    Text.of("Year end", "Fin d'exercice"),
                    Text.of(
                            "The month, 1 to 12, in which years end: with 6, 2021 runs from July 2020 to June 2021.",
                            "Le mois de fin d'exercice, de 1 à 12 : avec 6, 2021 va de juillet 2020 à juin 2021."))
            .between(1, 12);
    static final Parameter<Double> UNIT = Parameter.number(
                    "unit",
                    Text.of("Unit", "Unité"),
                    Text.of(
                            "What 1 in the file stands for: 1000 for thousands, 0.01 for rates in percent.",
                            "Ce que vaut 1 dans le fichier : 1000 pour des k€, 0.01 pour des taux en pourcentage."))
            .between(1e-6, 1e12);
    static final Parameter<String> DUPLICATES = Parameter.choice(
                    "duplicates",
                    Text.of("Cells given twice", "Cellules en double"),
                    Text.of(
                            "What to do with rows that give the same cell.",
                            "Que faire des lignes qui donnent la même cellule."))
            .option("refuse", Text.of("Refuse", "Refuser"))
            .option("sum", Text.of("Add up", "Additionner"));
    static final Parameter<List<String>> WHERE = Parameter.texts(
            "where",
            Text.of("Rows to keep", "Lignes à garder"),
            Text.of(
                    "Keeps the rows that have these values, as COLUMN:VALUE.",
                    "Garde les lignes qui ont ces valeurs, sous la forme COLONNE:VALEUR."));
    static final Parameter<String> MEASURE = Parameter.choice(
                    "measure",
                    Text.of("Measure", "Mesure"),
                    Text.of("What the amounts count.", "Ce que les montants mesurent."))
            .option("paid", Text.of("Paid", "Règlements"))
            .option("incurred", Text.of("Incurred", "Charge"))
            .option("recourse", Text.of("Recourse", "Recours"))
            .option("count", Text.of("Number of claims", "Nombre de sinistres"));
    static final Parameter<String> AXIS = Parameter.choice(
                    "axis",
                    Text.of("Origin axis", "Axe de rattachement"),
                    Text.of(
                            "The date that attaches a claim to its origin.",
                            "La date qui rattache un sinistre à son exercice."))
            .option("occurrence", Text.of("Occurrence", "Survenance"))
            .option("doc", Text.of("DOC", "DOC"))
            .option("report", Text.of("Report", "Déclaration"))
            .option("underwriting", Text.of("Underwriting", "Souscription"));
    static final Parameter<String> RECOURSE = share(
            "recourse",
            Text.of("Recourse", "Recours"),
            Text.of(
                    "Whether amounts are before or after recourse.",
                    "Indique si les montants sont bruts ou nets de recours."));
    static final Parameter<String> REINSURANCE = share(
            "reinsurance",
            Text.of("Reinsurance", "Réassurance"),
            Text.of(
                    "Whether amounts are gross, ceded or net of reinsurance.",
                    "Indique si les montants sont bruts, cédés ou nets de réassurance."));
    static final Parameter<String> NAME = Parameter.text(
            "name",
            Text.of("Name", "Nom"),
            Text.of(
                    "The name of the series or curve; in an EIOPA workbook, the country to read in place of Euro.",
                    "Le nom de la série ou de la courbe ; dans un classeur de l'EIOPA, le pays à lire à la place d'Euro."));

    static final List<Parameter<?>> ALL = List.of(
            SHEET,
            RANGE,
            LAYOUT,
            ORIGIN,
            DEVELOPMENT,
            VALUATION,
            VALUE,
            COLUMNS,
            CUMULATIVE,
            BLANKS,
            DECIMAL,
            SEPARATOR,
            ENCODING,
            DATE_ORDER,
            GRAIN,
            YEAR_END,
            UNIT,
            DUPLICATES,
            WHERE,
            MEASURE,
            AXIS,
            RECOURSE,
            REINSURANCE,
            NAME);

    private Option() {}

    /** The options that mean something for a role. */
    static List<Parameter<?>> of(Role<?> role) {
        List<Parameter<?>> foreign;
        if (role.type() == Series.class) {
            foreign =
                    List.of(DEVELOPMENT, VALUATION, COLUMNS, CUMULATIVE, BLANKS, MEASURE, AXIS, RECOURSE, REINSURANCE);
        } else if (role.type() == Pyramid.class) {
            foreign = List.of(LAYOUT, AXIS, NAME);
        } else if (role.type() == Curve.class) {
            foreign = List.of(
                    LAYOUT,
                    ORIGIN,
                    DEVELOPMENT,
                    VALUATION,
                    CUMULATIVE,
                    BLANKS,
                    DATE_ORDER,
                    GRAIN,
                    YEAR_END,
                    DUPLICATES,
                    MEASURE,
                    AXIS,
                    RECOURSE,
                    REINSURANCE);
        } else if (role.type() == Records.class) {
            foreign = new ArrayList<>(
                    List.of(LAYOUT, DEVELOPMENT, BLANKS, GRAIN, YEAR_END, DUPLICATES, MEASURE, AXIS, NAME));
            if (!role.equals(Role.MOVEMENTS) && !role.equals(Role.CLAIMS)) {
                foreign.add(CUMULATIVE);
            }
        } else {
            foreign = List.of(COLUMNS, NAME);
        }
        List<Parameter<?>> options = new ArrayList<>(ALL);
        options.removeAll(foreign);
        return List.copyOf(options);
    }

    private static Parameter<String> share(String name, Text label, Text help) {
        return Parameter.choice(name, label, help)
                .option("gross", Text.of("Gross", "Brut"))
                .option("ceded", Text.of("Ceded", "Cédé"))
                .option("net", Text.of("Net", "Net"));
    }
}
