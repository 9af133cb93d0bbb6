namespace Inventory.Models.Estimation;

/// <summary>A confidence interval.</summary>
/// <param name="Lower">Its lower end.</param>
/// <param name="Upper">Its upper end.</param>
public readonly record struct Interval(double Lower, double Upper)
{
    /// <summary>Half of its width.</summary>
    public double HalfLength => (Upper - Lower) / 2;

    /// <summary>Whether it holds a value.</summary>
    public bool Contains(double value) => Lower <= value && value <= Upper;

    /// <summary>The central range of B draws. The ends are the order statistics of rank (B + 1)α/2, which is unbiased for any B.</summary>
    internal static Interval Central(ReadOnlySpan<double> draws, double confidence)
    {
        int rank = (int)(((draws.Length + 1) * (1 - Require.Fraction(confidence, "The confidence")) / 2) + 1e-9);
        return rank >= 1
            ? new(Smallest(draws, rank, 1), -Smallest(draws, rank, -1))
            : throw Require.Bad("The number of draws", draws.Length, FormattableString.Invariant($"this confidence needs at least {Math.Ceiling((2 / (1 - confidence)) - 1 - 1e-9)}"));
    }

    // Keeping just the few smallest in order is much quicker than sorting them all.
    private static double Smallest(ReadOnlySpan<double> draws, int rank, int sign)
    {
        double[] kept = new double[rank];
        Array.Fill(kept, double.PositiveInfinity);
        foreach (double draw in draws)
        {
            int i = rank - 1;
            if (sign * draw < kept[i])
            {
                for (; i > 0 && kept[i - 1] > sign * draw; i--)
                {
                    kept[i] = kept[i - 1];
                }

                kept[i] = sign * draw;
            }
        }

        return kept[^1];
    }
}
