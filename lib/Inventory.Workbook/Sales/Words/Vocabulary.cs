using System.Text.RegularExpressions;

namespace Inventory.Workbook.Sales;

/// <summary>What a cell of any column may say in place of a name or a figure.</summary>
internal static partial class Vocabulary
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string TotalWords =
        @"(grand|sub|sous|gran)?[ -]?(totals?|totale|totaal|totalt|totaux)|sum|summe|zwischensumme|ergebnis"
        + @"|gesamt(summe|ergebnis)?|eindtotaal|razem|celkem|toplam|yhteensä|итого?|всего|合计|总计|合計|総計|小計|average"
        + "|totalsumma?|hovedtotal|végösszeg|összesen|ogółem|ukupno|總計|총?합계";

    private const string GrandTotals =
        "total (général|general|geral)|totale (complessivo|generale)|overall result|общий итог|all items"
        + "|suma końcowa|celkový součet|genel toplam|kaikki yhteensä|i alt"
        + "|(total|gesamt:) (sum of|count of|summe von|somme de|suma de) .+";

    public static bool IsTotal(string text) => text.Length > 0 && !char.IsAsciiDigit(text[0]) && Total().IsMatch(text);

    /// <summary>Also "Total March" or "Bolts total", which could be a name and so needs other evidence.</summary>
    public static bool MentionsTotal(string text) => text.Any(char.IsLetter) && TotalWord().IsMatch(text);

    /// <summary>"Bolts" from "Total for Bolts" or "Bolts total".</summary>
    public static string WithoutTotal(string text) => TotalWord().Replace(text, "").Trim(' ', ':', '-');

    public static bool IsMissing(string text) =>
        text.Length == 0 || (!char.IsAsciiDigit(text[0]) && Missing().IsMatch(text));

    /// <summary>Accounting formats show 0 as a dash.</summary>
    public static bool IsDash(string text) => text is "-" or "–" or "—";

    /// <summary>What a pivot table calls the empty rows of its source.</summary>
    public static bool IsBlankLabel(string text) =>
        text is "(blank)" or "(Leer)" or "(vide)" or "(en blanco)" or "(vuoto)" or "(leeg)" or "(vazio)";

    /// <summary>Excel saves a long barcode as 4.00638E+12.</summary>
    public static bool IsRoundedCode(string text) => RoundedCode().IsMatch(text);

    public static bool IsTimeOfDay(string text) => TimeOfDay().IsMatch(text);

    public static bool? Flag(string text) => text.ToUpperInvariant() switch
    {
        "1" or "1.0" or "1,0" or "TRUE" or "T" or "YES" or "Y" or "X" or "JA" or "OUI" or "WAHR" => true,
        "SI" or "SÍ" or "SIM" or "VRAI" => true,
        "0" or "0.0" or "0,0" or "FALSE" or "F" or "NO" or "N" or "NEIN" or "NON" or "FALSCH" => false,
        "NÃO" or "NEE" or "FAUX" => false,
        _ => null,
    };

    [GeneratedRegex($@"^({TotalWords}|{GrandTotals})\s*:?$", AnyCase)]
    private static partial Regex Total();

    // A pivot table's "Sum of Qty" names a measure, not a total.
    [GeneratedRegex(
        $@"\b(?!(sum|summe|suma|soma|average) (of|von|de)\b)({TotalWords}|gesamt\w*|result|suma|summa|soma)( for)?\b",
        AnyCase)]
    private static partial Regex TotalWord();

    [GeneratedRegex(@"^(#?n/?a|n\.a\.|nan|null|none|missing|\\N)$", AnyCase)]
    private static partial Regex Missing();

    [GeneratedRegex(@"^[1-9]([.,][0-9]{1,5})?E\+[12][0-9]$")]
    private static partial Regex RoundedCode();

    [GeneratedRegex("^[0-9]{1,2}:[0-9]{2}")]
    private static partial Regex TimeOfDay();
}
