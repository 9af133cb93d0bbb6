namespace Inventory.Models.Planning;

/// <summary>
/// A pattern that repeats, such as the days of a week. It is kept only if it pays for its parameters by Schwarz's
/// criterion.
/// </summary>
internal sealed class Season
{
    private const int FewestRepeats = 3;

    // Keeps the logarithm of a perfect fit finite.
    private const double LeastUnexplained = 1e-12;

    // Working and calendar weeks, quarters, months, hours and the weeks of a year.
    private static readonly int[] Lengths = [4, 5, 6, 7, 12, 24, 52];

    // What each period of the season adds to the mean.
    private readonly double[] effects;

    private Season(double[] effects) => this.effects = effects;

    /// <summary>In periods; 1 if there is no season.</summary>
    public int Length => effects.Length;

    public bool Exists => Length > 1;

    public static Season Find(ReadOnlySpan<double> values, ReadOnlySpan<int> times, double mean, double variance)
    {
        int n = values.Length;
        double[] bestEffects = [0];
        double bestGain = 0;
        foreach (int length in Lengths.Where(length => FewestRepeats * length <= n && variance > 0))
        {
            var (effects, explainedSquares) = Fit(values, times, mean, length);
            double unexplained = Math.Max(LeastUnexplained, 1 - (explainedSquares / ((n - 1) * variance)));
            double penalty = (length - 1) * Math.Log(n);
            double gain = (-n * Math.Log(unexplained)) - penalty;
            if (gain > bestGain)
            {
                bestGain = gain;
                bestEffects = effects;
            }
        }

        return new(bestEffects);
    }

    public double At(int time) => effects[time % Length];

    /// <summary>
    /// How much the total of so many periods varies with the point of the season at which they start.
    /// </summary>
    public double Variance(int periods)
    {
        // Whole seasons add the same wherever they start.
        int remainder = periods % Length;
        double meanTotal = remainder * effects.Average();
        double TotalFrom(int start) => Enumerable.Range(start, remainder).Sum(At);
        return Enumerable.Range(0, Length).Average(start => Math.Pow(TotalFrom(start) - meanTotal, 2));
    }

    private static (double[] Effects, double ExplainedSquares) Fit(
        ReadOnlySpan<double> values, ReadOnlySpan<int> times, double mean, int length)
    {
        double[] sums = new double[length];
        double[] counts = new double[length];
        for (int i = 0; i < values.Length; i++)
        {
            int phase = times[i] % length;
            sums[phase] += values[i] - mean;
            counts[phase]++;
        }

        double[] effects = [.. sums.Zip(counts, (sum, count) => sum / Math.Max(1, count))];
        double explainedSquares = effects.Zip(sums, (effect, sum) => effect * sum).Sum();
        return (effects, explainedSquares);
    }
}
