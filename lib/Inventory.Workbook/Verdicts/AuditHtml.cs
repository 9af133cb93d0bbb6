using System.Globalization;
using Inventory.Workbook.Display;

namespace Inventory.Workbook.Verdicts;

/// <summary>How findings look, under a table and on the scorecard.</summary>
internal static class AuditHtml
{
    public const string Caveat =
        "The printed values were read from OCR text, so a misprint cannot be told from an OCR slip.";

    private const string Legend =
        "Errors are bold, after a “!”. Noise and convention are underlined with dots, and the rest highlighted.";

    private const string DifferencesHead =
        "<thead><tr><th class=\"text\">Case</th><th class=\"text\">Quantity</th>"
        + "<th>Printed</th><th>Ours</th><th class=\"text\">Kind</th><th class=\"text\">Cause</th></tr></thead>";

    public static string Mark(string value, Finding finding)
    {
        if (finding.Verdict == Verdict.Illegible)
        {
            return $"<i title=\"Illegible in the source\">{value}</i>";
        }

        string hint = Html.Escape($"Printed {finding.Printed} ({KindWord(finding)}). {finding.Reason}");
        return Marked(value, finding, $" title=\"{hint}\"");
    }

    public static string Summary(IReadOnlyList<Finding> findings)
    {
        if (findings.Count == 0)
        {
            return "";
        }

        string cells = findings.Count == 1 ? "cell" : "cells";
        string counts = $"Audit of {findings.Count} published {cells}: {Counts(findings)}.";
        if (findings.Any(finding => finding.Verdict == Verdict.Illegible))
        {
            counts += " Ours stand in italics where the print is illegible.";
        }

        Finding[] differences = [.. findings.Where(finding => finding.IsDifference)];
        if (differences.Length == 0)
        {
            return $"<p class=\"audit\">{counts}</p>\n";
        }

        string summary = $"<summary>{counts} {KindCounts(differences)}Open for the causes.</summary>";
        string notes = $"<p>{Legend} {Caveat}</p>";
        return $"<details class=\"audit\">{summary}\n{Differences(differences, findings)}{notes}</details>\n";
    }

    public static string Counts(IEnumerable<Finding> findings)
    {
        IEnumerable<string> counts = findings
            .CountBy(finding => finding.Verdict)
            .OrderBy(count => count.Key)
            .Select(count => $"{count.Value} {Word(count.Key, count.Value)}");
        return string.Join(", ", counts);
    }

    /// <summary>A table of differences. Its cases omit the inputs that all of <paramref name="among"/> share.</summary>
    public static string Differences(IEnumerable<Finding> differences, IReadOnlyList<Finding> among)
    {
        IEnumerable<string> cases = among.Select(finding => finding.Key.Case).Distinct();
        string[] shared = [.. cases.Select(text => text.Split(';').AsEnumerable()).Aggregate(Enumerable.Intersect)];

        // An unexplained difference has no kind, and so comes first.
        IEnumerable<Finding> ranked = differences.OrderBy(finding => finding.Kind);
        string lines = string.Concat(ranked.Select(finding => Line(finding, shared)));
        return $"<div class=\"scroll\"><table>{DifferencesHead}\n{lines}</table></div>\n";
    }

    private static string Word(Verdict verdict, int count) => verdict switch
    {
        Verdict.Agrees => count == 1 ? "agrees" : "agree",
        Verdict.Differs => count == 1 ? "differs" : "differ",
        Verdict.Illegible => "illegible",
        _ => "UNEXPLAINED",
    };

    private static string Line(Finding finding, string[] sharedInputs)
    {
        string ownInputs = string.Join(", ", finding.Key.Case.Split(';').Except(sharedInputs));
        return $"<tr><td class=\"text\">{Html.Escape(ownInputs)}</td>"
            + $"<td class=\"text\">{Html.Escape(finding.Quantity)}</td>"
            + $"<td>{Html.Escape(finding.Printed)}</td>"
            + $"<td>{Marked(Ours(finding), finding)}</td>"
            + $"<td class=\"text\">{KindWord(finding)}</td>"
            + $"<td class=\"text\">{Html.Escape(finding.Reason)}</td></tr>\n";
    }

    private static string KindCounts(Finding[] differences)
    {
        string[] counts =
        [
            .. differences
                .Select(finding => finding.Kind)
                .OfType<DifferenceKind>()
                .CountBy(kind => kind)
                .OrderBy(count => count.Key)
                .Select(count => $"{count.Key.Word()} {count.Value}"),
        ];
        return counts.Length == 0 ? "" : $"By kind: {string.Join(", ", counts)}. ";
    }

    private static string KindWord(Finding finding) => finding.Kind?.Word() ?? "unexplained";

    // The tags tell loud from quiet where a code host removes the styles.
    private static string Marked(string value, Finding finding, string hint = "")
    {
        string attributes = $" class=\"{KindWord(finding)}\"{hint}";
        return finding.Kind switch
        {
            DifferenceKind.Error => $"<mark{attributes}><b>!\u00a0{value}</b></mark>",
            DifferenceKind.Noise or DifferenceKind.Convention => $"<span{attributes}>{value}</span>",
            _ => $"<mark{attributes}>{value}</mark>",
        };
    }

    // One more digit than the print shows which way the print would have rounded.
    private static string Ours(Finding finding)
    {
        if (!double.TryParse(finding.Computed, CultureInfo.InvariantCulture, out double value))
        {
            return "–";
        }

        int extraDigits = double.IsInteger(value) ? 0 : 1;
        return NumberFormat.Show(value, Auditor.Decimals(finding.Printed) + extraDigits);
    }
}
