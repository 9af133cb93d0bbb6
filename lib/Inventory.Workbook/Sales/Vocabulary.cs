using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Workbook.Files;

namespace Inventory.Workbook.Sales;

/// <summary>What sales exports call things. Names are compared without case, spaces or punctuation.</summary>
internal static partial class Vocabulary
{
    // Where a file has several columns of one kind, an earlier pattern wins.
    public static Regex[] Item { get; } =
    [
        Whole("(sku|stockcode|item|product|part|article|artikel|material|produkt|produit|producto|artículo|articulo|stock)(id|code|no|nr|num|number|nummer|key)|sku|upc|ean|gtin|asin|uniqueid"),
        Whole("items?|products?|part|article|artikel|material|produkt|produit|producto|artículo|articulo|prodotto"),
        Whole("(item|product|part|article|artikel)(name|description)|code|name|description"),
    ];

    public static Regex[] Quantity { get; } =
    [
        Whole("(order|ordered|sales?|sold|total|net|daily|weekly|monthly|unit)?(quantity|quantities|qty|units|demand)(sold|ordered|shipped|units|pcs|kg|each)?|unitsales|menge|anzahl|stück|absatz|quantité|quantite|cantidad|unidades|quantità"),
        Whole("(daily|weekly|monthly)?sales|sold|usage|consumption|volume|pieces|pcs|ventes|ventas"),
        Whole("count|amount|value"),
    ];

    public static Regex[] Date { get; } = [Whole("(order|sales?|invoice|transaction|posting)?(date|datum|fecha|data|datetime|timestamp)|ds"), Whole(".*(date|datum).*")];

    public static Regex Year { get; } = Whole("year|yr|jahr|année|annee|año|ano|anno");

    public static Regex Month { get; } = Whole("month(name|no|number)?|monat|mois|mes|mese");

    public static Regex Week { get; } = Whole("(iso|calendar)?week(no|number|ofyear)?|wk|kw|woche|semaine|semana");

    public static Regex Day { get; } = Whole("day(ofmonth)?|tag|jour|día|dia");

    public static Regex Quarter { get; } = Whole("quarter|qtr|quartal|trimestre");

    public static Regex Counter { get; } = Whole("period|periode|période|t|time|index|row|no|nr|id|unnamed0");

    public static Regex OtherCalendar { get; } = Whole("hour|minute|stunde|weekday(name|no|number)?|dayofweek|dayofyear|dayname|dow|wochentag|yearmonth|(is)?(weekend|holiday|closed)");

    public static Regex OutOfStock { get; } = Whole("(is|was)?(outofstock|stockout|stockedout|soldout|oos|nostock)(flag)?");

    public static Regex InStock { get; } = Whole("(is|was)?instock");

    /// <summary>A column heading such as 7, P7 or Week 7.</summary>
    public static Regex NumberedPeriod { get; } = Whole("(p|t|d|w|m|q|wk|kw|day|week|month|period)?[0-9]+");

    public static bool Is(this Regex kind, string name) => kind.IsMatch(Header.Key(name));

    public static bool IsCalendar(string name) => Array.Exists([Year, Month, Week, Day, Quarter, Counter, OtherCalendar, Date[0]], kind => kind.Is(name));

    public static bool IsTotal(string text) => Total().IsMatch(text);

    /// <summary>Also "Total March" or "Bolts total", which could be a name and so needs other evidence.</summary>
    public static bool MentionsTotal(string text) => TotalWord().IsMatch(text);

    public static bool IsMissing(string text) => text.Length == 0 || (!char.IsAsciiDigit(text[0]) && Missing().IsMatch(text));

    /// <summary>Accounting formats show 0 as a dash.</summary>
    public static bool IsDash(string text) => text is "-" or "–" or "—";

    public static bool? Flag(string text) => text.ToUpperInvariant() switch
    {
        "1" or "1.0" or "1,0" or "TRUE" or "T" or "YES" or "Y" or "X" or "JA" or "OUI" or "WAHR" => true,
        "0" or "0.0" or "0,0" or "FALSE" or "F" or "NO" or "N" or "NEIN" or "NON" or "FALSCH" => false,
        _ => null,
    };

    /// <summary>From a name or its first three or more letters, in English, German, French, Spanish, Italian or Dutch; else 0.</summary>
    public static int MonthNumber(string word)
    {
        string[] months =
        [
            "january januar jänner janvier enero gennaio januari", "february februar février fevrier febrero febbraio februari", "march märz maerz mrz mars marzo maart mrt",
            "april avril abril aprile", "may mai mayo maggio mei", "june juni juin junio giugno", "july juli juillet julio luglio", "august août aout agosto augustus",
            "september septembre septiembre settembre", "october oktober octobre octubre ottobre", "november novembre noviembre", "december dezember décembre decembre diciembre dicembre",
        ];
        string lower = word.ToLower(CultureInfo.InvariantCulture);
        return word.Length < 3 ? 0 : 1 + Array.FindIndex(months, names => $" {names}".Contains($" {lower}", StringComparison.Ordinal));
    }

    private static Regex Whole(string pattern) => new($"^(?:{pattern})$", RegexOptions.CultureInvariant);

    [GeneratedRegex(@"^((grand|sub)[ -]?)?(totals?|sum|summe|gesamt(summe|ergebnis)?|total général|average|all items)\s*:?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();

    [GeneratedRegex(@"\b(sub)?(totals?|sum|summe|gesamt\w*|average)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalWord();

    [GeneratedRegex(@"^(#?n/?a|n\.a\.|nan|null|none|missing|\\N)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Missing();
}
