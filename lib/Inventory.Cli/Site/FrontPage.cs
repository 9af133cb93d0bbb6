using Inventory.Cli.Running;
using Inventory.Workbook.Display;
using Inventory.Workbook.Verdicts;

namespace Inventory.Cli.Site;

/// <summary>The body of index.html: what the workbook is, what its audit found, and then every detail.</summary>
internal static class FrontPage
{
    private const int MostProblemsShown = 50;

    private const string Introduction = """
        <p class="question">When should you reorder stock, and how much?</p>
        <p class="lead">This workbook derives the answers of five publications on inventory control. It recomputes
        their tables and figures, and says which printed numbers hold. Its models will plan your own items too.
        Each chapter is a C# notebook, and each result comes from running it.</p>
        """;

    private const string UsersIntroduction = """
        <p class="lead">Each page of this site is a C# notebook, and each result comes from running it.</p>
        """;

    private const string Caveats =
        AuditHtml.Caveat + " The kinds of difference are model-labelled: a language model assigned them, "
        + "and no person has checked them.";

    public static string Render(Reproduction result, IReadOnlyCollection<Notebook> live)
    {
        IReadOnlyList<AuditedSource> sources = AuditedSource.Of(result);
        bool drawsOnOurSources =
            result.Runs.Any(run => Sources.IsOurs(run.Notebook)) || sources.Any(source => source.IsOurs);
        return $"""
            <div class="front">
            {FailureNotice(result)}
            <header class="opening">
            <h1>Inventory workbook</h1>
            {(drawsOnOurSources ? Introduction : UsersIntroduction)}
            </header>
            {PartialNotice(result)}
            {FrontPageWays.Render(result, live)}
            {(drawsOnOurSources ? FrontPageSources.Render(result.Runs, sources) : "")}
            <h2 id="audit">Which printed numbers hold</h2>
            {Audit(result, sources)}
            {FrontPageColophon.Render(result.Runs)}
            </div>
            """;
    }

    private static string FailureNotice(Reproduction result)
    {
        if (result.Problems.Count == 0)
        {
            return "";
        }

        int unlisted = result.Problems.Count - MostProblemsShown;
        string rest = unlisted > 0 ? $"<p>The list leaves out {unlisted} more.</p>" : "";
        return $"""
            <p class="notice failed"><b>{Html.Escape(result.Summary)}</b></p>
            <div class="problems">{Page.List(result.Problems.Take(MostProblemsShown).Select(Html.Escape))}{rest}</div>
            """;
    }

    private static string PartialNotice(Reproduction result) =>
        result.IsPartial
            ? "<p class=\"notice\">Only some notebooks ran, so only their pages are listed "
                + "and only their cells are counted.</p>"
            : "";

    private static string Audit(Reproduction result, IReadOnlyList<AuditedSource> sources)
    {
        string style = result.Problems.Count == 0 ? "passed" : "failed";
        string outcome = $"<p class=\"notice {style}\">{Html.Escape(result.Summary)}</p>";
        if (sources.Count == 0)
        {
            return outcome;
        }

        return $"""
            {AuditPicture.Render(sources)}
            <h2 id="errors">The errors that matter</h2>
            {AuditErrors.Render(sources)}
            {CaveatsOn(sources)}
            <h2 id="scorecard">Scorecard</h2>
            {outcome}
            {Scorecard.Render(sources)}
            """;
    }

    // We do not know how a user read their own sources, or who labelled the differences.
    private static string CaveatsOn(IReadOnlyList<AuditedSource> sources)
    {
        if (!sources.Any(source => source.IsOurs))
        {
            return "";
        }

        string scope = sources.All(source => source.IsOurs) ? "" : " This is said of the five publications only.";
        return $"<p class=\"caveat\">{Caveats}{scope}</p>";
    }
}
