using Inventory.Workbook.Auditing;
using Inventory.Workbook.Files;
using Inventory.Workbook.Tables;
using Inventory.Workbook.Verdicts;

namespace Inventory.Workbook.Tests;

public sealed class AuditTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    [Theory]
    [InlineData("12.34", 12.3499, null, "Agrees")]
    [InlineData("12.34", 12.3501, null, "Unexplained")]
    [InlineData("", 12.3, null, "Illegible")]
    [InlineData("21.34", 12.341, "21.34,12.341,Digits swapped.", "Differs")]
    [InlineData("21.34", 12.441, "21.34,12.341,Digits swapped.", "Unexplained")]
    [InlineData("21.35", 12.341, "21.34,12.341,Digits swapped.", "Unexplained")]
    [InlineData("12.34", 12.341, "12.34,12.341,Not a difference.", "Unexplained")]
    [InlineData("21.34", 12.341, "21.34,12.341,", "Unexplained")]
    public void A_cell_gets_its_verdict(string printed, double computed, string erratum, string verdict) =>
        Assert.Equal(
            verdict,
            Audit($"A=1,Q,{printed},", new { A = 1, Q = computed }, erratum).Single().Verdict.ToString());

    [Theory]
    [InlineData(double.PositiveInfinity, "Infinity", "Differs")]
    [InlineData(double.PositiveInfinity, "", "Differs")]
    [InlineData(null, "", "Differs")]
    [InlineData(null, "Infinity", "Differs")]
    [InlineData(double.NegativeInfinity, "Infinity", "Unexplained")]
    [InlineData(1e300, "Infinity", "Unexplained")]
    [InlineData(double.PositiveInfinity, "30", "Unexplained")]
    public void An_infinite_value_matches_its_erratum(double? computed, string listed, string verdict)
    {
        Finding finding = Audit("A=1,Q,24.62,", new { A = 1, Q = computed }, $"24.62,{listed},No limit.").Single();
        Assert.Equal(verdict, finding.Verdict.ToString());
    }

    [Fact]
    public void A_whole_number_must_match_exactly() =>
        Assert.Equal(Verdict.Unexplained, Audit("A=1,Q,13,", new { A = 1, Q = 14 }).Single().Verdict);

    [Theory]
    [InlineData(94.6, "Agrees")]
    [InlineData(94.7, "Unexplained")]
    public void A_simulated_cell_gets_rounding_and_four_combined_errors(double value, string verdict) =>
        Assert.Equal(
            verdict,
            Audit("A=1,Q,93,", new { A = 1, Q = new Models.Estimate(value, 0.2, 10_000) }).Single().Verdict.ToString());

    [Theory]
    [InlineData("12.34", 12.354, "Agrees")]
    [InlineData("12.34", 12.356, "Unexplained")]
    [InlineData("12", 12.1, "Unexplained")]
    public void A_stated_tolerance_replaces_the_printed_digits(string printed, double computed, string verdict) =>
        Assert.Equal(
            verdict,
            Audit($"A=1,Q,{printed},", Table.Of("", [new { A = 1, Q = computed }]), null, 0.015)
                .Single().Verdict.ToString());

    [Fact]
    public void Cases_and_claims_come_from_the_nearest_published_files()
    {
        PublishedCase first = Published.Cases("lagodimos-christou-skouri", "table-1")[0];
        Assert.Equal((1, "RT"), (first["Kr"], first.Text("policy")));
        Assert.Equal((7.98, null), (first.Printed("cost"), first.Printed("Q")));
        Verdict Of(int count)
        {
            Claim claim = new("", "study=heuristic", "cases_exact", count);
            return Published.Claims("", "tekin-1998", "claims", claim).Audited.Single().Finding.Verdict;
        }

        Assert.Equal((Verdict.Agrees, Verdict.Unexplained), (Of(63), Of(64)));
    }

    [Fact]
    public void A_missing_value_does_not_agree() =>
        Assert.Equal(Verdict.Unexplained, Audit("A=1,Q,0,", new { A = 1, Q = (double?)null }).Single().Verdict);

    [Fact]
    public void A_bare_zero_is_held_to_its_column() => Assert.Equal(
        [Verdict.Unexplained, Verdict.Agrees],
        Audit("A=1,Q,0,\nA=2,Q,0.25,", Table.Of("", [new { A = 1, Q = 0.4 }, new { A = 2, Q = 0.25 }]))
            .Select(finding => finding.Verdict));

    [Fact]
    public void A_table_that_matches_nothing_is_an_error() =>
        Assert.Contains(
            "No cell",
            Assert.Throws<InvalidOperationException>(() => Audit("A=1,Q,13,", new { A = 2, Q = 13 })).Message);

    [Theory]
    [InlineData("A=1,Q,13,\nA=1,Q,14,", "repeats")]
    [InlineData("A=1,Q,l3,", "decimal numbers")]
    [InlineData("A=1,Q", "4 fields")]
    public void A_damaged_published_file_is_named(string rows, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Audit(rows, new { A = 1, Q = 13 })).Message);

    [Fact]
    public void Errata_without_kinds_give_unknown_differences() => Assert.Equal(
        DifferenceKind.Unknown, Audit("A=1,Q,13,", new { A = 1, Q = 14 }, "13,14,A cause.").Single().Kind);

    [Fact]
    public void Audit_output_without_kinds_is_read()
    {
        string csv = "source,table,case,quantity,printed,computed,verdict,reason\n"
            + "s,t,A=1,Q,1,2,differs,A cause.\ns,t,A=2,Q,1,1,agrees,\n";
        Assert.Equal([DifferenceKind.Unknown, null], Finding.FromCsv(csv).Select(finding => finding.Kind));
    }

    [Theory]
    [InlineData("typo")]
    [InlineData("1")]
    public void A_bad_kind_is_named_with_the_choices(string kind) => Assert.Contains(
        $"the kind '{kind}'; write one of error, misprint",
        Assert.Throws<InputException>(() => AuditWithKinds("noise", kind)).Message);

    [Fact]
    public void Kinds_reach_the_audit_file_and_errors_are_loud_and_first()
    {
        Finding[] findings = AuditWithKinds("noise", "error");
        Assert.Equal(findings, Finding.FromCsv(Finding.ToCsv(findings)));
        Assert.Matches(
            "(?s)By kind: error 1, noise 1.*<mark class=\"error\"><b>!.6</b>.*<span class=\"noise\">5</span>",
            AuditHtml.Summary(findings));
    }

    public void Dispose() => Directory.Delete(folder, true);

    private Finding[] AuditWithKinds(string first, string second)
    {
        SafeFile.Write(
            Path.Combine(folder, "published", "s", "t.csv"), "case,quantity,printed,note\nA=1,Q,1,\nA=2,Q,2,\n");
        SafeFile.Write(
            Path.Combine(folder, "errata.csv"),
            "source,table,case,quantity,printed,computed,cause,kind\n"
            + $"s,t,A=1,Q,1,5,A cause.,{first}\ns,t,A=2,Q,2,6,A cause.,{second}\n");
        Table table = Table.Of("", [new { A = 1, Q = 5 }, new { A = 2, Q = 6 }]);
        return [.. table.Audit(new PublishedData(folder), "s", "t").Audited.Select(cell => cell.Finding)];
    }

    private Finding[] Audit<T>(string rows, T row, string erratum = null) =>
        Audit(rows, Table.Of("", [row]), erratum, null);

    private Finding[] Audit(string rows, Table table) => Audit(rows, table, null, null);

    private Finding[] Audit(string rows, Table table, string erratum, double? tolerance)
    {
        SafeFile.Write(Path.Combine(folder, "published", "s", "t.csv"), $"case,quantity,printed,note\n{rows}\n");
        string errata = erratum is null ? "" : "s,t,A=1,Q," + erratum;
        SafeFile.Write(
            Path.Combine(folder, "errata.csv"), "source,table,case,quantity,printed,computed,cause\n" + errata);
        return [.. table.Audit(new PublishedData(folder), "s", "t", tolerance).Audited.Select(cell => cell.Finding)];
    }
}
