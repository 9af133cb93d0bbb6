using System.Globalization;
using Inventory.Workbook.Display;
using Inventory.Workbook.Tables;

namespace Inventory.Workbook.Auditing;

/// <summary>How findings look, under a table and on the scorecard.</summary>
internal static class AuditHtml
{
    public const string Caveat = "The printed values were read from OCR text, so a misprint cannot be told from an OCR slip.";

    public static string Mark(string value, Finding finding) => finding.Verdict == Verdict.Illegible
        ? $"<i title=\"Illegible in the source\">{value}</i>"
        : $"<mark{Style(finding)} title=\"Printed {Html.Escape(finding.Printed)}. {Html.Escape(finding.Reason)}\">{value}</mark>";

    public static string Summary(IReadOnlyList<Finding> findings)
    {
        if (findings.Count == 0)
        {
            return "";
        }

        Finding[] differences = [.. findings.Where(finding => finding.Verdict >= Verdict.Differs)];
        string counts = $"Audit of {findings.Count} published cell{(findings.Count == 1 ? "" : "s")}: {Counts(findings)}."
            + (findings.Any(finding => finding.Verdict == Verdict.Illegible) ? " Ours stand in italics where the print is illegible." : "");
        return differences.Length == 0
            ? $"<p class=\"audit\">{counts}</p>\n"
            : $"<details class=\"audit\"><summary>{counts} Differences are highlighted; open for their causes.</summary>\n{Differences(differences, findings)}<p>{Caveat}</p></details>\n";
    }

    public static string Counts(IEnumerable<Finding> findings) => string.Join(", ", findings.CountBy(finding => finding.Verdict).OrderBy(count => count.Key).Select(count => count.Key switch
    {
        Verdict.Agrees => $"{count.Value} agree{(count.Value == 1 ? "s" : "")}",
        Verdict.Differs => $"{count.Value} differ{(count.Value == 1 ? "s" : "")}",
        Verdict.Illegible => $"{count.Value} illegible",
        _ => $"{count.Value} UNEXPLAINED",
    }));

    /// <summary>A table of differences. Inputs that all of <paramref name="among"/> share are left out of the cases.</summary>
    public static string Differences(IEnumerable<Finding> differences, IReadOnlyList<Finding> among)
    {
        string[] shared = [.. among.Select(finding => finding.Key.Case).Distinct().Select(text => text.Split(';').AsEnumerable()).Aggregate(Enumerable.Intersect)];
        IEnumerable<string> lines = differences.Select(finding =>
            $"<tr><td class=\"text\">{Html.Escape(string.Join(", ", finding.Key.Case.Split(';').Except(shared)))}</td><td class=\"text\">{Html.Escape(finding.Quantity)}</td>"
            + $"<td>{Html.Escape(finding.Printed)}</td><td><mark{Style(finding)}>{Ours(finding)}</mark></td><td class=\"text\">{Html.Escape(finding.Reason)}</td></tr>\n");
        return "<div class=\"scroll\"><table><thead><tr><th class=\"text\">Case</th><th class=\"text\">Quantity</th><th>Printed</th><th>Ours</th><th class=\"text\">Cause</th></tr></thead>\n"
            + string.Concat(lines) + "</table></div>\n";
    }

    private static string Style(Finding finding) => finding.Verdict == Verdict.Unexplained ? " class=\"unexplained\"" : "";

    private static string Ours(Finding finding) => double.TryParse(finding.Computed, CultureInfo.InvariantCulture, out double value)
        ? NumberFormat.Show(value, Auditor.Decimals(finding.Printed) + (double.IsInteger(value) ? 0 : 1))
        : "–";
}
