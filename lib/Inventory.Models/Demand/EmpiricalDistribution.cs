using System.Numerics;
using Inventory.Models.Numerics;

namespace Inventory.Models.Demand;

/// <summary>Finitely many values, each with a probability. A constant has just one.</summary>
internal sealed class EmpiricalDistribution : Distribution
{
    // Keeps a sum such as 0.7 + 0.1 from falling just short of 0.8.
    private const double MassSlack = 1e-13;

    private readonly double[] values;

    // For each value: the tail from it upwards, and from it downwards, both measured from it and including it.
    // The downward one also holds the value's own mass, as its density.
    private readonly Tail[] upwards;
    private readonly Tail[] downwards;

    // Built at the first draw. Threads that race to it build the same table.
    private int[]? guide;

    private EmpiricalDistribution(string family, double[] values, double[] masses, double mean)
        : base(family, mean, DeviationOf(values, masses, mean))
    {
        this.values = values;
        upwards = UpwardTails(values, masses);
        downwards = DownwardTails(values, masses);
        Mode = values[Array.IndexOf(masses, masses.Max())];
        IsWhole = family == "empirical" && values.All(double.IsInteger);
    }

    public override bool IsWhole { get; }

    public override double Mode { get; }

    internal override double[] Atoms => values;

    public static EmpiricalDistribution Of(string family, IEnumerable<(double Value, double Weight)> weighted)
    {
        var weightsByValue = weighted
            .Where(item => item.Weight > 0)
            .GroupBy(item => item.Value, item => item.Weight)
            .OrderBy(weights => weights.Key)
            .ToArray();
        if (weightsByValue.Length == 0)
        {
            throw new ArgumentException(
                "An empirical distribution has no value; give at least one with a weight above 0.");
        }

        double total = weightsByValue.Sum(weights => weights.Sum());
        double[] values = [.. weightsByValue.Select(weights => weights.Key)];
        double[] masses = [.. weightsByValue.Select(weights => weights.Sum() / total)];
        double mean = values.Zip(masses, (value, mass) => value * mass).Sum();
        return new(family, values, masses, mean);
    }

    internal override double Invert(double below, double above)
    {
        bool Reaches(double index) => index >= values.Length - 1 || downwards[(int)index].Mass >= below - MassSlack;
        return values[(int)Root.FirstWhole(Reaches, guess: 0, step: 1, least: 0)];
    }

    internal override double Draw(RandomStream random)
    {
        // A constant uses up no random number.
        if (values.Length == 1)
        {
            return values[0];
        }

        double probability = random.Uniform();
        int[] starts = guide ??= GuideTable();
        int start = starts[(int)(probability * starts.Length)];
        return values[FirstWithMass(probability, start)];
    }

    private protected override Tail TailAt(double x)
    {
        int found = Array.BinarySearch(values, x);
        bool isAtom = found >= 0;
        int firstAbove = isAtom ? found + 1 : ~found;
        Tail tail = x >= Mean ? UpwardsFrom(firstAbove, x) : DownwardsFrom(firstAbove - 1, x);
        return tail with { Density = isAtom ? downwards[found].Density : 0 };
    }

    private static double DeviationOf(double[] values, double[] masses, double mean) =>
        Math.Sqrt(values.Zip(masses, (value, mass) => mass * (value - mean) * (value - mean)).Sum());

    private static Tail[] UpwardTails(double[] values, double[] masses)
    {
        var tails = new Tail[values.Length];
        int last = values.Length - 1;
        for (int i = last; i >= 0; i--)
        {
            Tail above = i == last ? default : Shift(tails[i + 1], values[i + 1] - values[i]);
            tails[i] = above with { Mass = above.Mass + masses[i] };
        }

        return tails;
    }

    private static Tail[] DownwardTails(double[] values, double[] masses)
    {
        var tails = new Tail[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            Tail below = i == 0 ? default : Shift(tails[i - 1], values[i] - values[i - 1]);
            tails[i] = below with { Density = masses[i], Mass = below.Mass + masses[i] };
        }

        return tails;
    }

    // The same tail, measured from a point that is farther from it by this distance.
    private static Tail Shift(Tail tail, double distance)
    {
        double first = tail.First + (distance * tail.Mass);
        double second = tail.Second + (distance * ((2 * tail.First) + (distance * tail.Mass)));
        return new(0, tail.Mass, first, second);
    }

    private Tail UpwardsFrom(int index, double x) =>
        index < values.Length ? Shift(upwards[index], values[index] - x) : default;

    private Tail DownwardsFrom(int index, double x) =>
        index >= 0 ? Shift(downwards[index], x - values[index]) : default;

    // Chen and Asau's guide table: where the search starts for each of many equal slices of probability.
    // Their number is a power of two, so that a probability's slice is found without rounding.
    private int[] GuideTable()
    {
        int[] starts = new int[BitOperations.RoundUpToPowerOf2((uint)values.Length)];
        for (int slice = 1; slice < starts.Length; slice++)
        {
            starts[slice] = FirstWithMass((double)slice / starts.Length, starts[slice - 1]);
        }

        return starts;
    }

    private int FirstWithMass(double probability, int start)
    {
        int index = start;
        while (index < values.Length - 1 && downwards[index].Mass < probability)
        {
            index++;
        }

        return index;
    }
}
