using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>A part of the lead time that can be shortened at a price.</summary>
/// <param name="Normal">bᵢ, its duration if nothing is paid.</param>
/// <param name="Minimum">aᵢ, its shortest duration.</param>
/// <param name="CostPerTime">cᵢ, per order for each unit of time saved.</param>
public sealed record LeadTimeComponent(double Normal, double Minimum, double CostPerTime);

/// <summary>What it costs, on each order, to buy a shorter lead time: (1.18) to (1.21) and (1.28) of Tziourtzioumis (2016).</summary>
public sealed class Crashing
{
    private readonly Func<double, double> cost;
    private readonly double[] corners;

    private Crashing(Func<double, double> cost, IEnumerable<double> corners) => (this.cost, this.corners) = (cost, [.. corners.Order()]);

    /// <summary>The shortest lead time on offer.</summary>
    public double Shortest => corners[0];

    /// <summary>The longest lead time on offer.</summary>
    public double Longest => corners[^1];

    /// <summary>Components that are shortened cheapest first.</summary>
    public static Crashing Piecewise(params IEnumerable<LeadTimeComponent> components)
    {
        LeadTimeComponent[] parts = [.. components.OrderBy(part => Require.NonNegative(part.CostPerTime, "A crashing cost"))];
        double[] savings = [.. parts.Select(part => Require.NonNegative(Require.NonNegative(part.Normal, "A normal duration") - Require.NonNegative(part.Minimum, "A minimum duration"), "A normal duration less its minimum"))];
        double[] corners = [.. Enumerable.Range(0, parts.Length + 1).Select(crashed => parts.Select((part, i) => i < crashed ? part.Minimum : part.Normal).Sum())];
        return new(time => parts.Select((part, i) => part.CostPerTime * Math.Clamp(corners[i] - time, 0, savings[i])).Sum(), corners);
    }

    /// <summary>The cost α·exp(−βL) (1.20), for lead times from 0 to <paramref name="longest"/>.</summary>
    public static Crashing Exponential(double costAtZero, double decay, double longest)
    {
        Require.NonNegative(costAtZero, "The cost at zero lead time");
        Require.NonNegative(decay, "The decay");
        return new(time => costAtZero * Math.Exp(-decay * time), [0, Require.Positive(longest, "The longest lead time")]);
    }

    /// <summary>The cost per order of a lead time.</summary>
    public double Cost(double leadTime) => leadTime >= Shortest && leadTime <= Longest
        ? cost(leadTime)
        : throw Require.Bad("The lead time", leadTime, FormattableString.Invariant($"give one from {Shortest} to {Longest}"));

    /// <summary>The best lead time and its policy. The crashing cost simply adds to the order cost.</summary>
    /// <param name="itemAt">The item at a given lead time, before any crashing cost.</param>
    /// <param name="solve">The model that finds a policy.</param>
    public (double LeadTime, QrResult Policy) Optimize(Func<double, Item> itemAt, Func<Item, QrResult> solve)
    {
        ArgumentNullException.ThrowIfNull(itemAt);
        ArgumentNullException.ThrowIfNull(solve);
        QrResult Policy(double leadTime)
        {
            Item item = itemAt(leadTime);
            return solve(item with { OrderCost = item.OrderCost + cost(leadTime) });
        }

        // The floor keeps the search from lead times so short that their demand cannot be represented.
        double Snap(double leadTime) => leadTime < 1e-4 * Longest ? Shortest : leadTime;
        double best = Snap(Minimizer.Global(leadTime => Policy(Snap(leadTime)).Cost, corners.Concat(Minimizer.Grid(Shortest, Longest, 24))));
        return (best, Policy(best));
    }
}
