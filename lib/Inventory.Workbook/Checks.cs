using Inventory.Models;
using Inventory.Workbook.Display;
using static System.FormattableString;

namespace Inventory.Workbook;

/// <summary>Numerical checks of a derivation. A check that fails throws, and so fails the notebook.</summary>
[TypeFormatterSource(typeof(OutputFormatters), Mime.Html, Mime.Text)]
public sealed class Checks : IOutput
{
    private const double SixDigits = 1e-6;
    private const string NoCase = "there is no case to check";

    // A notebook makes many comparisons with the simulator, so each must seldom fail by chance.
    private const double Confidence = 0.999;

    // An interval must be able to tell a value from half of it, or agreement shows nothing.
    private const double WidestRelativeHalfLength = 0.5;

    // A value of 0 gives no size to judge an interval by. With fewer samples, Student's factor alone swamps it.
    private const int FewestSamplesAgainstZero = 10;

    private readonly List<(string Claim, string Evidence)> passed = [];

    /// <summary>Checks one statement.</summary>
    public Checks That(string claim, bool holds) => holds ? Pass(claim, "") : throw Failed(claim, "it does not hold");

    /// <summary>Checks a statement in each of several cases, of which there must be at least one.</summary>
    public Checks All(string claim, IEnumerable<bool> cases)
    {
        bool[] results = [.. cases];
        int holding = results.Count(holds => holds);
        if (results.Length == 0 || holding < results.Length)
        {
            throw Failed(claim, Invariant($"it holds in {holding} of {results.Length} cases"));
        }

        return Pass(claim, Invariant($"{results.Length} cases"));
    }

    /// <summary>Checks that two routes give one number, to a relative tolerance.</summary>
    public Checks Close(string claim, double first, double second, double tolerance) =>
        Close(claim, [(first, second)], tolerance);

    /// <summary>Checks that two routes give one number, to six digits.</summary>
    public Checks Close(string claim, double first, double second) => Close(claim, first, second, SixDigits);

    /// <summary>Checks that two routes give the same numbers, to six digits.</summary>
    public Checks Close(string claim, IEnumerable<(double First, double Second)> pairs) =>
        Close(claim, pairs, SixDigits);

    /// <summary>Checks that two routes give the same numbers, to a relative tolerance.</summary>
    public Checks Close(string claim, IEnumerable<(double First, double Second)> pairs, double tolerance)
    {
        (double First, double Second)[] all = [.. pairs];
        foreach (var (first, second) in all)
        {
            double gap = Math.Abs(first - second);
            double size = Math.Max(Math.Abs(first), Math.Abs(second));
            if (!double.IsFinite(gap) || gap > tolerance * size)
            {
                string why = Invariant($"{first} and {second} differ by more than {tolerance:0.#e0} of their size");
                throw Failed(claim, why);
            }
        }

        string compared = all switch
        {
            [] => throw Failed(claim, NoCase),
            [var only] => Invariant($"{only.First:G6} and {only.Second:G6}"),
            _ => Invariant($"{all.Length} cases"),
        };
        return Pass(claim, Invariant($"{compared}, relative tolerance {tolerance:0.#e0}"));
    }

    /// <summary>
    /// Checks formulas against simulated estimates. Each must lie in the 99.9% interval, and that must reach no
    /// further than half the formula's size either way: a wider one would agree with almost anything.
    /// </summary>
    public Checks Simulated(string claim, params IEnumerable<(double Formula, Estimate Simulated)> pairs)
    {
        (double Formula, Estimate Simulated)[] all = [.. pairs];
        if (all.Length == 0)
        {
            throw Failed(claim, NoCase);
        }

        foreach (var (formula, simulated) in all)
        {
            string comparison = Invariant($"the formula gives {formula} and the simulator {simulated}");
            if (!simulated.Covers(formula, Confidence))
            {
                throw Failed(claim, comparison);
            }

            if (IsTooWide(simulated, formula))
            {
                throw Failed(claim, $"{comparison}, which is too wide to test it; simulate for longer");
            }
        }

        string cases = all.Length == 1 ? "1 case" : Invariant($"{all.Length} cases");
        return Pass(claim, $"{cases} inside the simulator's 99.9% interval");
    }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join('\n', passed.Select(check => $"✓ {check.Claim} {check.Evidence}".TrimEnd()));

    string IOutput.Render(string mimeType)
    {
        if (mimeType != Mime.Html)
        {
            return ToString();
        }

        IEnumerable<string> items =
            passed.Select(check => $"<li>✓ {Html.Escape(check.Claim)} <small>{check.Evidence}</small></li>\n");
        return $"<ul class=\"inventory-checks\">\n{string.Concat(items)}</ul>";
    }

    private static bool IsTooWide(Estimate simulated, double formula) => formula == 0
        ? simulated.StandardError > 0 && simulated.Samples < FewestSamplesAgainstZero
        : simulated.HalfLength(Confidence) > WidestRelativeHalfLength * Math.Abs(formula);

    private static InvalidOperationException Failed(string claim, string why) =>
        new($"The check \"{claim}\" failed: {why}.");

    private Checks Pass(string claim, string evidence)
    {
        passed.Add((claim, evidence.Length > 0 ? $"({evidence})" : ""));
        return this;
    }
}
