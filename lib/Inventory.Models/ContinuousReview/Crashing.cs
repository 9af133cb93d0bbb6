using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// What it costs, on each order, to buy a shorter lead time: (1.18) to (1.21) and (1.28) of Tziourtzioumis (2016).
/// </summary>
public sealed class Crashing
{
    private const int GridSteps = 24;

    // The demand in a lead time below this share of the longest may be too small to represent.
    private const double LeastShare = 1e-4;

    private readonly Func<double, double> cost;
    private readonly double[] corners;

    private Crashing(Func<double, double> cost, IEnumerable<double> corners)
    {
        this.cost = cost;
        this.corners = [.. corners.Order()];
    }

    /// <summary>The shortest lead time on offer.</summary>
    public double Shortest => corners[0];

    /// <summary>The longest lead time on offer.</summary>
    public double Longest => corners[^1];

    /// <summary>Components that are shortened cheapest first.</summary>
    public static Crashing Piecewise(params IEnumerable<LeadTimeComponent> components)
    {
        LeadTimeComponent[] parts = [.. components.Select(Checked).OrderBy(part => part.CostPerTime)];
        double LeadTimeAfter(int crashed) => parts.Select((part, i) => i < crashed ? part.Minimum : part.Normal).Sum();

        // Part i starts to shorten at corner i.
        double[] corners = [.. Enumerable.Range(0, parts.Length + 1).Select(LeadTimeAfter)];
        double Saved(int i, double leadTime) =>
            Math.Clamp(corners[i] - leadTime, 0, parts[i].Normal - parts[i].Minimum);
        return new(leadTime => parts.Select((part, i) => part.CostPerTime * Saved(i, leadTime)).Sum(), corners);
    }

    /// <summary>The cost α·exp(−βL) (1.20), for lead times from 0 to <paramref name="longest"/>.</summary>
    public static Crashing Exponential(double costAtZero, double decay, double longest)
    {
        Require.NonNegative(costAtZero, "The cost at zero lead time");
        Require.NonNegative(decay, "The decay");
        Require.Positive(longest, "The longest lead time");
        return new(leadTime => costAtZero * Math.Exp(-decay * leadTime), [0, longest]);
    }

    /// <summary>The cost per order of a lead time.</summary>
    public double Cost(double leadTime)
    {
        bool onOffer = leadTime >= Shortest && leadTime <= Longest;
        if (!onOffer)
        {
            string fix = FormattableString.Invariant($"give one from {Shortest} to {Longest}");
            throw Require.Bad("The lead time", leadTime, fix);
        }

        return cost(leadTime);
    }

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

        IEnumerable<double> grid = corners.Concat(Minimizer.Grid(Shortest, Longest, GridSteps));
        double best = Snap(Minimizer.Global(leadTime => Policy(Snap(leadTime)).Cost, grid));
        QrResult policy = Policy(best);
        return (best, policy with { Note = Strains.Join(policy.Note, OnBound(best)) });
    }

    private static LeadTimeComponent Checked(LeadTimeComponent part)
    {
        Require.NonNegative(part.CostPerTime, "A crashing cost");
        Require.NonNegative(part.Normal, "A normal duration");
        Require.NonNegative(part.Minimum, "A minimum duration");
        Require.NonNegative(part.Normal - part.Minimum, "A normal duration less its minimum");
        return part;
    }

    private string OnBound(double leadTime)
    {
        if (leadTime == Longest)
        {
            return "The lead time is at its bound, the longest on offer.";
        }

        return leadTime == Shortest ? "The lead time is at its bound, the shortest on offer." : "";
    }

    private double Snap(double leadTime) => leadTime < LeastShare * Longest ? Shortest : leadTime;
}
