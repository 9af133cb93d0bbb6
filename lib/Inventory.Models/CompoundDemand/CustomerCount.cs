using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>The law of the number of customers in one lead time, for counts from <see cref="First"/> on.</summary>
internal sealed class CustomerCount
{
    private const double Negligible = 1e-15;
    private const int Longest = 2_000_000;
    private const double MostCustomers = 1e5;

    private readonly double mean;
    private readonly double variance;
    private readonly double travel;
    private readonly double wait;

    // Time is counted in mean gaps. The lead time is a fixed travel plus an exponential wait.
    public CustomerCount(SsItem item)
    {
        if (item.LeadTimeSd > item.LeadTime)
        {
            throw Require.Bad("The deviation of the lead time", item.LeadTimeSd, "the exact method takes at most the mean lead time; the pdf method takes more");
        }

        double variation = item.InterarrivalSd / item.InterarrivalMean;
        (mean, wait) = (item.LeadTime / item.InterarrivalMean, item.LeadTimeSd / item.InterarrivalMean);
        (travel, variance) = (mean - wait, variation < 1e-7 ? 0 : variation * variation);
        if (mean > MostCustomers || variation > 10)
        {
            throw mean > MostCustomers
                ? Require.Bad("The number of customers in a lead time", mean, "the exact method takes up to 100000; the pdf method takes more")
                : Require.Bad("The deviation of the time between customers", item.InterarrivalSd, "give at most 10 times the mean");
        }

        First = (int)Root.FirstWhole(n => Arrival(n + 2).Within < 1 - Negligible, Math.Floor(travel), 1, 0);
        List<(double Within, double Margin)> arrivals = [Arrival(First)];
        while (arrivals.Count < 3 || arrivals[^2].Within > Negligible)
        {
            arrivals.Add(arrivals.Count < Longest
                ? Arrival(First + arrivals.Count)
                : throw Require.Bad("The deviation of the lead time", item.LeadTimeSd, "it spans too many customers for the exact method; use the pdf method"));
        }

        // From a random instant, P(N ≥ n) is the fall of E(L − Tₙ)⁺ from n − 1 to n.
        double AtLeast(int i) => i == 0 ? 1 : arrivals[i - 1].Margin - arrivals[i].Margin + (First + i <= mean ? 1 : Math.Clamp(mean - First - i + 1, 0, 1));
        AtRandom = [.. Enumerable.Range(0, arrivals.Count - 1).Select(i => AtLeast(i) - AtLeast(i + 1))];
        AtArrival = [.. Enumerable.Range(0, arrivals.Count - 1).Select(i => (i == 0 ? 1 : arrivals[i].Within) - arrivals[i + 1].Within)];
    }

    public int First { get; }

    /// <summary>Looking back from a random instant.</summary>
    public double[] AtRandom { get; }

    /// <summary>Looking back from a customer's arrival, without that customer. Its last entry is negligible.</summary>
    public double[] AtArrival { get; }

    // P(Tₙ < L), and E(L − Tₙ)⁺ − (E[L] − n)⁺, which stays small where E(L − Tₙ)⁺ would swamp its differences.
    private (double Within, double Margin) Arrival(double n)
    {
        double early, late, excess;
        if (variance == 0 || n == 0)
        {
            // A delivery comes before a demand at the same moment.
            early = n < travel * (1 - 1e-12) ? 1 : 0;
            (late, excess) = (early == 0 && wait > 0 ? Math.Exp(Math.Min(0, travel - n) / wait) : 0, 0);
        }
        else
        {
            IncompleteGamma gamma = new(n / variance);
            (early, double upper, double kernel) = gamma.At(travel / variance);
            excess = (variance * kernel) - (Math.Abs(travel - n) * (n < travel ? upper : early));
            double tilted = wait > 0 ? travel * ((1 / variance) + (1 / wait)) : 0;
            late = wait == 0 ? 0
                : tilted > (n / variance) + 2 ? kernel * gamma.UpperOverKernel(tilted)
                : Math.Exp((travel / wait) - (n / variance * Elementary.Log1p(variance / wait))) * gamma.At(tilted).Upper;
        }

        return (early + late, excess + (wait * (early + late)) - Math.Clamp(mean - n, 0, wait));
    }
}
