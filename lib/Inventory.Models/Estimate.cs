using Inventory.Models.Numerics;

namespace Inventory.Models;

/// <summary>A simulated quantity with its sampling error.</summary>
/// <param name="Value">The point estimate.</param>
/// <param name="StandardError">Its estimated standard deviation.</param>
/// <param name="Samples">How many independent samples it rests on.</param>
public readonly record struct Estimate(double Value, double StandardError, int Samples)
{
    /// <summary>The mean of two or more independent samples.</summary>
    public static Estimate Mean(IEnumerable<double> samples)
    {
        double[] all = [.. samples.Select(sample => Require.Finite(sample, "A sample"))];
        return Ratio(all, [.. all.Select(_ => 1.0)], 0);
    }

    /// <summary>The half-length of Student's confidence interval.</summary>
    public double HalfLength(double confidence = 0.95) =>
        StandardError * Student.Quantile(Math.Max(1, Samples - 1), (1 + Require.Fraction(confidence, "The confidence")) / 2);

    /// <summary>Whether the confidence interval holds <paramref name="value"/>, allowing for rounding.</summary>
    public bool Covers(double value, double confidence = 0.95) => Math.Abs(value - Value) <= HalfLength(confidence) + (1e-9 * Math.Abs(Value));

    /// <summary>The estimate in other units, such as percent.</summary>
    public Estimate Times(double factor) => new(factor * Value, Math.Abs(factor) * StandardError, Samples);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Value:G6} ± {HalfLength():G2}");

    /// <summary>A ratio of totals, with the delta method's error. A mean of ratios would be biased.</summary>
    internal static Estimate Ratio(double[] tops, double[] bottoms, double ifEmpty)
    {
        int n = Require.AtLeast(tops.Length, 2, "The number of samples");
        double bottom = bottoms.Sum(), ratio = bottom > 0 ? tops.Sum() / bottom : ifEmpty;
        double squares = tops.Zip(bottoms, (top, under) => Math.Pow(top - (ratio * under), 2)).Sum();
        return new(ratio, bottom > 0 ? Math.Sqrt(squares * n / (n - 1)) / bottom : 0, n);
    }
}
