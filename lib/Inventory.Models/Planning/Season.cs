namespace Inventory.Models.Planning;

/// <summary>A pattern that repeats, such as the days of a week. It is kept only if it pays for its parameters by Schwarz's criterion.</summary>
internal sealed class Season
{
    // Working and calendar weeks, quarters, months, hours and the weeks of a year.
    private static readonly int[] Lengths = [4, 5, 6, 7, 12, 24, 52];

    private readonly double[] effects;

    private Season(double[] effects) => this.effects = effects;

    /// <summary>In periods; 1 if there is no season.</summary>
    public int Length => effects.Length;

    public static Season Find(ReadOnlySpan<double> values, ReadOnlySpan<int> times, double mean, double variance)
    {
        int n = values.Length;
        (double Gain, double[] Effects) best = (0, [0]);
        foreach (int length in Lengths.Where(length => 3 * length <= n && variance > 0))
        {
            double[] sums = new double[length], counts = new double[length];
            for (int i = 0; i < n; i++)
            {
                sums[times[i] % length] += values[i] - mean;
                counts[times[i] % length]++;
            }

            double[] effects = [.. sums.Zip(counts, (sum, count) => sum / Math.Max(1, count))];
            double explained = effects.Zip(sums, (effect, sum) => effect * sum).Sum() / ((n - 1) * variance);
            double gain = (-n * Math.Log(Math.Max(1e-12, 1 - explained))) - ((length - 1) * Math.Log(n));
            best = gain > best.Gain ? (gain, effects) : best;
        }

        return new(best.Effects);
    }

    public double At(int time) => effects[time % Length];

    /// <summary>How much the total of so many periods varies with the point of the season at which they start.</summary>
    public double Variance(int periods) =>
        Enumerable.Range(0, Length).Average(start => Math.Pow(Enumerable.Range(start, periods % Length).Sum(At) - (periods % Length * effects.Average()), 2));
}
