namespace Inventory.Models.Estimation;

/// <summary>A confidence interval.</summary>
/// <param name="Lower">Its lower end.</param>
/// <param name="Upper">Its upper end.</param>
public readonly record struct Interval(double Lower, double Upper)
{
    // Keeps a whole rank from rounding to its neighbour.
    private const double RankSlack = 1e-9;

    /// <summary>Half of its width.</summary>
    public double HalfLength => (Upper - Lower) / 2;

    /// <summary>Whether it holds a value.</summary>
    public bool Contains(double value) => Lower <= value && value <= Upper;

    /// <summary>
    /// The central range of B draws. The ends are the order statistics of rank (B + 1)α/2, which is unbiased for any B.
    /// </summary>
    internal static Interval Central(ReadOnlySpan<double> draws, double confidence)
    {
        double alpha = 1 - Require.Fraction(confidence, "The confidence");
        int rank = (int)(((draws.Length + 1) * alpha / 2) + RankSlack);
        if (rank < 1)
        {
            double fewest = Math.Ceiling((2 / alpha) - 1 - RankSlack);
            string fix = FormattableString.Invariant($"this confidence needs at least {fewest}");
            throw Require.Bad("The number of draws", draws.Length, fix);
        }

        return new(Smallest(draws, rank, sign: 1), -Smallest(draws, rank, sign: -1));
    }

    // Of the draws times the sign. Keeping just the few smallest in order is much quicker than sorting them all.
    private static double Smallest(ReadOnlySpan<double> draws, int rank, int sign)
    {
        double[] kept = new double[rank];
        Array.Fill(kept, double.PositiveInfinity);
        foreach (double draw in draws)
        {
            double value = sign * draw;
            int place = rank - 1;
            if (value < kept[place])
            {
                while (place > 0 && kept[place - 1] > value)
                {
                    kept[place] = kept[place - 1];
                    place--;
                }

                kept[place] = value;
            }
        }

        return kept[^1];
    }
}
