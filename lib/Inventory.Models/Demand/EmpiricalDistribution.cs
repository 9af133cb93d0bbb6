using Inventory.Models.Numerics;

namespace Inventory.Models.Demand;

/// <summary>Finitely many values, each with a probability. A constant has just one.</summary>
internal sealed class EmpiricalDistribution : Distribution
{
    private readonly double[] values;

    // For each value: the tail from it upwards, and from it downwards, both measured from it and including it.
    private readonly Tail[] upwards;
    private readonly Tail[] downwards;

    private EmpiricalDistribution(string family, double[] values, double[] masses, double mean)
        : base(family, mean, Math.Sqrt(values.Zip(masses, (value, mass) => mass * (value - mean) * (value - mean)).Sum()))
    {
        this.values = values;
        int n = values.Length;
        (upwards, downwards) = (new Tail[n], new Tail[n]);
        for (int i = 0, j = n - 1; i < n; i++, j--)
        {
            Tail below = i == 0 ? default : Shift(downwards[i - 1], values[i] - values[i - 1]), above = i == 0 ? default : Shift(upwards[j + 1], values[j + 1] - values[j]);
            downwards[i] = below with { Density = masses[i], Mass = below.Mass + masses[i] };
            upwards[j] = above with { Mass = above.Mass + masses[j] };
        }

        Mode = values[Array.IndexOf(masses, masses.Max())];
        IsWhole = family == "empirical" && values.All(double.IsInteger);
    }

    public override bool IsWhole { get; }

    public override double Mode { get; }

    internal override double[] Atoms => values;

    public static EmpiricalDistribution Of(string family, IEnumerable<(double Value, double Weight)> weighted)
    {
        var groups = weighted.Where(item => item.Weight > 0).GroupBy(item => item.Value, item => item.Weight).OrderBy(group => group.Key).ToArray();
        double total = groups.Length > 0 ? groups.Sum(group => group.Sum()) : throw new ArgumentException("An empirical distribution has no value; give at least one with a weight above 0.");
        double[] values = [.. groups.Select(group => group.Key)], masses = [.. groups.Select(group => group.Sum() / total)];
        return new(family, values, masses, values.Zip(masses, (value, mass) => value * mass).Sum());
    }

    // The slack keeps a sum such as 0.7 + 0.1 from falling just short of 0.8.
    internal override double Invert(double below, double above) =>
        values[(int)Root.FirstWhole(i => i >= values.Length - 1 || downwards[(int)i].Mass >= below - 1e-13, 0, 1, 0)];

    internal override double Draw(RandomStream random)
    {
        int low = 0, high = values.Length - 1;
        for (double u = high == 0 ? 0 : random.Uniform(); low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = downwards[middle].Mass >= u ? (low, middle) : (middle + 1, high);
        }

        return values[low];
    }

    private protected override Tail TailAt(double x)
    {
        int found = Array.BinarySearch(values, x), last = found >= 0 ? found : ~found - 1;
        Tail tail = x >= Mean
            ? (last + 1 < values.Length ? Shift(upwards[last + 1], values[last + 1] - x) : default)
            : (last >= 0 ? Shift(downwards[last], x - values[last]) : default);
        return tail with { Density = found >= 0 ? downwards[found].Density : 0 };
    }

    private static Tail Shift(Tail tail, double by) => new(0, tail.Mass, tail.First + (by * tail.Mass), tail.Second + (by * ((2 * tail.First) + (by * tail.Mass))));
}
