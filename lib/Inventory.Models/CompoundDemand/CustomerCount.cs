using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>
/// The law of the number N of customers in one lead time, for counts from <see cref="First"/> on. Time is counted in
/// mean gaps between customers, and Tₙ is the sum of n gaps. The lead time L is a fixed travel plus an exponential
/// wait.
/// </summary>
internal sealed class CustomerCount
{
    private const double Negligible = 1e-15;
    private const double MostCustomers = 1e5;
    private const double LargestVariation = 10;

    // A wait spreads the count over 35 times its own mean. From this mean on, a formula replaces most of that table.
    private const double LongWait = 1000;

    // Gaps that vary less than this are taken as constant.
    private const double SmallestVariation = 1e-7;

    // Times that differ by less than this share are the same moment.
    private const double SameMoment = 1e-12;

    private readonly double meanLeadTime;
    private readonly double travel;
    private readonly double meanWait;
    private readonly double gapVariance;

    public CustomerCount(SsItem item)
    {
        Check(item);
        double variation = item.InterarrivalSd / item.InterarrivalMean;
        meanLeadTime = item.LeadTime / item.InterarrivalMean;
        meanWait = item.LeadTimeSd / item.InterarrivalMean;
        travel = meanLeadTime - meanWait;
        gapVariance = variation < SmallestVariation ? 0 : variation * variation;

        bool MayComeLate(double n) => ArrivalOf(n + 2).Within < 1 - Negligible;
        First = (int)Root.FirstWhole(MayComeLate, guess: Math.Floor(travel), step: 1, least: 0);
        List<Arrival> arrivals = [ArrivalOf(First)];
        bool tailFollows = false;
        while (!tailFollows && (arrivals.Count < 3 || arrivals[^2].Within > Negligible))
        {
            tailFollows = meanWait >= LongWait && SurelyAfterTravel(First + arrivals.Count - 1);
            arrivals.Add(ArrivalOf(First + arrivals.Count));
        }

        AtRandom = new double[arrivals.Count - 1];
        AtArrival = new double[arrivals.Count - 1];
        for (int i = 0; i < AtRandom.Length; i++)
        {
            AtRandom[i] = AtLeastFromRandom(arrivals, i) - AtLeastFromRandom(arrivals, i + 1);
            AtArrival[i] = (i == 0 ? 1 : arrivals[i].Within) - arrivals[i + 1].Within;
        }

        if (tailFollows)
        {
            int tabled = AtRandom.Length;
            double decay = gapVariance == 0 ? 1 / meanWait : Elementary.Log1p(gapVariance / meanWait) / gapVariance;
            Tail = new(First + tabled, decay, AtLeastFromRandom(arrivals, tabled), arrivals[tabled].Within);
        }
    }

    /// <summary>The least count whose chance is not negligible.</summary>
    public int First { get; }

    /// <summary>P(N = First + i), looking back from a random instant.</summary>
    public double[] AtRandom { get; }

    /// <summary>The same, looking back from a customer's arrival, without that customer.</summary>
    public double[] AtArrival { get; }

    /// <summary>The counts after the two tables. If there are none, the tables' last entries are negligible.</summary>
    public GeometricTail? Tail { get; }

    /// <summary>The chances that N is First + i, in the tables or in the tail.</summary>
    public (double AtRandom, double AtArrival) Masses(int i)
    {
        if (i < AtRandom.Length)
        {
            return (AtRandom[i], AtArrival[i]);
        }

        if (Tail is null)
        {
            return (0, 0);
        }

        double share = Tail.Hazard * Tail.ShareFrom(First + i);
        return (share * Tail.AtRandom, share * Tail.AtArrival);
    }

    private static void Check(SsItem item)
    {
        if (item.LeadTimeSd > item.LeadTime)
        {
            throw Require.Bad(
                "The deviation of the lead time",
                item.LeadTimeSd,
                "the exact method takes at most the mean lead time; the pdf method takes more");
        }

        double customers = item.LeadTime / item.InterarrivalMean;
        if (customers > MostCustomers)
        {
            throw Require.Bad(
                "The number of customers in a lead time",
                customers,
                "the exact method takes up to 100000; the pdf method takes more");
        }

        if (item.InterarrivalSd / item.InterarrivalMean > LargestVariation)
        {
            throw Require.Bad(
                "The deviation of the time between customers", item.InterarrivalSd, "give at most 10 times the mean");
        }
    }

    // From a random instant, P(N ≥ n) is the fall of E(L − Tₙ)⁺ from n − 1 to n. Here n = First + i.
    private double AtLeastFromRandom(List<Arrival> arrivals, int i)
    {
        if (i == 0)
        {
            return 1;
        }

        double fallWithoutNoise = First + i <= meanLeadTime ? 1 : Math.Clamp(meanLeadTime - First - i + 1, 0, 1);
        return arrivals[i - 1].Margin - arrivals[i].Margin + fallWithoutNoise;
    }

    // From such a customer on, P(Tₙ < L) is geometric in n.
    private bool SurelyAfterTravel(double n)
    {
        if (gapVariance == 0 || n == 0)
        {
            return n >= travel;
        }

        return new IncompleteGamma(n / gapVariance).At(TiltedTravel()).Lower < Negligible;
    }

    private double TiltedTravel() => travel * ((1 / gapVariance) + (1 / meanWait));

    private Arrival ArrivalOf(double n) => gapVariance == 0 || n == 0 ? CertainArrival(n) : GammaArrival(n);

    private Arrival CertainArrival(double n)
    {
        // A delivery comes before a demand at the same moment.
        bool duringTravel = n < travel * (1 - SameMoment);
        if (duringTravel)
        {
            return WithWait(n, within: 1, travelMargin: 0);
        }

        double duringWait = meanWait > 0 ? Math.Exp(Math.Min(0, travel - n) / meanWait) : 0;
        return WithWait(n, duringWait, travelMargin: 0);
    }

    private Arrival GammaArrival(double n)
    {
        IncompleteGamma time = new(n / gapVariance);
        var (duringTravel, afterTravel, kernel) = time.At(travel / gapVariance);
        double farSide = n < travel ? afterTravel : duringTravel;
        double travelMargin = (gapVariance * kernel) - (Math.Abs(travel - n) * farSide);
        return WithWait(n, duringTravel + DuringWait(n, time, kernel), travelMargin);
    }

    // P(travel ≤ Tₙ < L). The wait's exponential tail tilts the gamma law of Tₙ into one with a higher rate.
    private double DuringWait(double n, IncompleteGamma time, double kernel)
    {
        if (meanWait == 0)
        {
            return 0;
        }

        double shape = n / gapVariance;
        double tilted = TiltedTravel();

        // In the tilted law's upper tail, the plain form would multiply an overflow by an underflow.
        if (tilted > shape + 2)
        {
            return kernel * time.UpperOverKernel(tilted);
        }

        double logFactor = (travel / meanWait) - (shape * Elementary.Log1p(gapVariance / meanWait));
        return Math.Exp(logFactor) * time.At(tilted).Upper;
    }

    // The wait has no memory, so it adds its whole mean to the time left by any customer who comes within L.
    private Arrival WithWait(double n, double within, double travelMargin) =>
        new(within, travelMargin + (meanWait * within) - Math.Clamp(meanLeadTime - n, 0, meanWait));

    /// <summary>When the nth customer comes, against the lead time.</summary>
    /// <param name="Within">P(Tₙ &lt; L).</param>
    /// <param name="Margin">
    /// E(L − Tₙ)⁺ − (E[L] − n)⁺, which stays small where E(L − Tₙ)⁺ would swamp its differences.
    /// </param>
    private readonly record struct Arrival(double Within, double Margin);
}
