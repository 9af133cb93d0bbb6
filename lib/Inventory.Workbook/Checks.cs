using Inventory.Models;
using Inventory.Workbook.Display;
using static System.FormattableString;

namespace Inventory.Workbook;

/// <summary>Numerical checks of a derivation. A check that fails throws, and so fails the notebook.</summary>
[TypeFormatterSource(typeof(OutputFormatters), Mime.Html, Mime.Text)]
public sealed class Checks : IOutput
{
    private readonly List<(string Claim, string Evidence)> passed = [];

    /// <summary>Checks one statement.</summary>
    public Checks That(string claim, bool holds) => holds ? Pass(claim, "") : throw Failed(claim, "it does not hold");

    /// <summary>Checks a statement in each of several cases, of which there must be at least one.</summary>
    public Checks All(string claim, IEnumerable<bool> cases)
    {
        bool[] results = [.. cases];
        int failures = results.Count(holds => !holds);
        return results.Length > 0 && failures == 0
            ? Pass(claim, Invariant($"{results.Length} cases"))
            : throw Failed(claim, Invariant($"it holds in {results.Length - failures} of {results.Length} cases"));
    }

    /// <summary>Checks that two routes give one number, to a relative tolerance.</summary>
    public Checks Close(string claim, double first, double second, double tolerance) => Close(claim, [(first, second)], tolerance);

    /// <summary>Checks that two routes give one number, to six digits.</summary>
    public Checks Close(string claim, double first, double second) => Close(claim, first, second, 1e-6);

    /// <summary>Checks that two routes give the same numbers, to six digits.</summary>
    public Checks Close(string claim, IEnumerable<(double First, double Second)> pairs) => Close(claim, pairs, 1e-6);

    /// <summary>Checks that two routes give the same numbers, to a relative tolerance.</summary>
    public Checks Close(string claim, IEnumerable<(double First, double Second)> pairs, double tolerance)
    {
        (double First, double Second)[] all = [.. pairs];
        foreach (var (first, second) in all)
        {
            if (!double.IsFinite(first - second) || Math.Abs(first - second) > tolerance * Math.Max(Math.Abs(first), Math.Abs(second)))
            {
                throw Failed(claim, Invariant($"{first} and {second} differ by more than {tolerance:0.#e0} of their size"));
            }
        }

        return all.Length switch
        {
            0 => throw Failed(claim, "there is no case to check"),
            1 => Pass(claim, Invariant($"{all[0].First:G6} and {all[0].Second:G6}, relative tolerance {tolerance:0.#e0}")),
            _ => Pass(claim, Invariant($"{all.Length} cases, relative tolerance {tolerance:0.#e0}")),
        };
    }

    /// <summary>Checks formulas against simulated estimates. A notebook makes many such comparisons, so each uses the 99.9% interval.</summary>
    public Checks Simulated(string claim, params IEnumerable<(double Formula, Estimate Simulated)> pairs)
    {
        (double Formula, Estimate Simulated)[] all = [.. pairs];
        foreach (var (formula, simulated) in all.Where(pair => !pair.Simulated.Covers(pair.Formula, 0.999)))
        {
            throw Failed(claim, Invariant($"the formula gives {formula} and the simulator {simulated}"));
        }

        return all.Length > 0
            ? Pass(claim, Invariant($"{all.Length} case{(all.Length == 1 ? "" : "s")} inside the simulator's 99.9% interval"))
            : throw Failed(claim, "there is no case to check");
    }

    /// <inheritdoc/>
    public override string ToString() => string.Join('\n', passed.Select(check => $"✓ {check.Claim} {check.Evidence}".TrimEnd()));

    string IOutput.Render(string mimeType) => mimeType != Mime.Html
        ? ToString()
        : $"<ul class=\"inventory-checks\">\n{string.Concat(passed.Select(check => $"<li>✓ {Html.Escape(check.Claim)} <small>{check.Evidence}</small></li>\n"))}</ul>";

    private static InvalidOperationException Failed(string claim, string why) => new($"The check \"{claim}\" failed: {why}.");

    private Checks Pass(string claim, string evidence)
    {
        passed.Add((claim, evidence.Length > 0 ? $"({evidence})" : ""));
        return this;
    }
}
