using Inventory.Models.Numerics;

namespace Inventory.Models;

/// <summary>A simulated quantity with its sampling error.</summary>
/// <param name="Value">The point estimate.</param>
/// <param name="StandardError">Its estimated standard deviation.</param>
/// <param name="Samples">How many independent samples it rests on.</param>
public readonly record struct Estimate(double Value, double StandardError, int Samples)
{
    private const double RelativeRounding = 1e-9;

    // Null stands for no note, so that an empty one compares equal to none.
    private readonly string? note;

    /// <summary>Why the interval is in doubt or has been widened, in words; else empty.</summary>
    public string Note
    {
        get => note ?? "";
        init => note = string.IsNullOrEmpty(value) ? null : value;
    }

    /// <summary>The mean of two or more independent samples.</summary>
    public static Estimate Mean(IEnumerable<double> samples)
    {
        double[] values = [.. samples.Select(sample => Require.Finite(sample, "A sample"))];
        double[] ones = [.. values.Select(_ => 1.0)];
        return Ratio(values, ones, ifEmpty: 0);
    }

    /// <summary>The half-length of Student's confidence interval.</summary>
    public double HalfLength(double confidence = 0.95)
    {
        Require.Fraction(confidence, "The confidence");
        int degreesOfFreedom = Math.Max(1, Samples - 1);
        return StandardError * Student.Quantile(degreesOfFreedom, (1 + confidence) / 2);
    }

    /// <summary>Whether the confidence interval holds <paramref name="value"/>, allowing for rounding.</summary>
    public bool Covers(double value, double confidence = 0.95) =>
        Math.Abs(value - Value) <= HalfLength(confidence) + (RelativeRounding * Math.Abs(Value));

    /// <summary>The estimate in other units, such as percent.</summary>
    public Estimate Times(double factor) =>
        this with { Value = factor * Value, StandardError = Math.Abs(factor) * StandardError };

    /// <summary>The value and the half-length of its 95% interval, followed by any note.</summary>
    public override string ToString()
    {
        string interval = FormattableString.Invariant($"{Value:G6} ± {HalfLength():G2}");
        return note is null ? interval : $"{interval} ({note})";
    }

    /// <summary>A ratio of totals, with the delta method's error. A mean of ratios would be biased.</summary>
    internal static Estimate Ratio(double[] numerators, double[] denominators, double ifEmpty)
    {
        int count = Require.AtLeast(numerators.Length, 2, "The number of samples");
        double denominator = denominators.Sum();
        if (denominator <= 0)
        {
            return new(ifEmpty, 0, count);
        }

        double ratio = numerators.Sum() / denominator;
        IEnumerable<double> residuals = numerators.Zip(denominators, (top, under) => top - (ratio * under));
        double squaredResiduals = residuals.Sum(residual => residual * residual);
        return new(ratio, Math.Sqrt(squaredResiduals * count / (count - 1)) / denominator, count);
    }
}
