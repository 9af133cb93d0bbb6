using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>The demand V in a lead time, in mean sizes: a mixture of gammas over the number of customers.</summary>
internal sealed class LeadTimeMixture
{
    private const double Negligible = 1e-14;

    // How far a sum of sizes can stray: so many deviations, and for a skewed sum so many gamma scales more.
    private const double DeviationsReached = 9;
    private const double ScalesReached = 30;

    // An exponential tail is negligible after so many of its means.
    private const double MeansReached = 35;

    // Two for the ripples in a tail to die out, and one for the sizes that SumBelow takes from a position.
    private const double SettlingsToATail = 3;

    private readonly double shape;
    private readonly int first;

    // One for each count from the first on. The last has only the sums over all the counts after the others.
    private readonly Term[] terms;

    // The rate at which every part of a shortfall decays beyond ExponentialFrom.
    private readonly double tailRate;
    private readonly Shortfall atExponentialFrom;

    private readonly double interpolatedFrom;
    private ShortfallInterpolant? interpolant;

    /// <param name="count">The number of customers.</param>
    /// <param name="shape">The gamma shape of one customer's size.</param>
    /// <param name="settled">Where the sizes' renewal density becomes flat.</param>
    public LeadTimeMixture(CustomerCount count, double shape, double settled)
    {
        this.shape = shape;
        first = count.First;
        if (count.Tail is { } tail)
        {
            // A geometric number of gamma sizes has an exponential tail, at the rate of its transform's pole.
            tailRate = -shape * Elementary.Expm1(-tail.Decay / shape);
            ExponentialFrom = MostDemandOf(tail.Start) + (SettlingsToATail * settled);
            int end = CountSurelyAbove(ExponentialFrom + Math.Sqrt(ExponentialFrom / shape));
            terms = Table(count, end - first, TailFrom(end, tail));
            High = ExponentialFrom + (MeansReached / tailRate);
            atExponentialFrom = SumOfTerms(ExponentialFrom);
        }
        else
        {
            terms = Table(count, count.AtRandom.Length, rest: default);
            High = MostDemandOf(first + terms.Length);
        }

        Low = Math.Max(0, first - (DeviationsReached * Math.Sqrt(first / shape)));
        interpolatedFrom = Math.Max(Low, ShortfallInterpolant.From(shape));
    }

    /// <summary>V all but surely lies between this and <see cref="High"/>.</summary>
    public double Low { get; }

    public double High { get; }

    /// <summary>Beyond this V has an exponential tail. Infinite if the count has no geometric one.</summary>
    public double ExponentialFrom { get; } = double.PositiveInfinity;

    /// <summary>What follows from a position of x a lead time ago.</summary>
    public Shortfall At(double x)
    {
        if (x <= 0)
        {
            return CertainFrom(0, x);
        }

        if (x > ExponentialFrom)
        {
            return DecayTo(x) * atExponentialFrom;
        }

        if (x > interpolatedFrom && x < High)
        {
            interpolant ??= new(SumOfTerms, shape);
            return interpolant.At(x);
        }

        return SumOfTerms(x);
    }

    /// <summary>The sum, over j from 1 to <paramref name="sizes"/>, of what follows from x less j sizes.</summary>
    public Shortfall SumBelow(double x, int sizes)
    {
        if (x > ExponentialFrom)
        {
            return DecayTo(x) * SumBelow(ExponentialFrom, sizes);
        }

        // Taking j sizes from the position is the same as adding j customers to the lead time.
        Shortfall sum = default;
        int next = 0;
        if (x > 0)
        {
            int end = terms.Length - 1 + sizes;
            next = (int)Math.Clamp(Math.Ceiling(x) - first, 1, end);
            double exceeds = 1;
            for (int i = next - 1; i >= 1 && exceeds > Negligible; i--)
            {
                exceeds = AddPooledTerm(i, sizes, x, ref sum).Upper;
            }

            double fallsShort = 1;
            while (next < end && fallsShort > Negligible)
            {
                fallsShort = AddPooledTerm(next, sizes, x, ref sum).Lower;
                next++;
            }
        }

        for (int j = 1; j <= sizes; j++)
        {
            sum = CertainFrom(InTable(next - j), x - j, sum);
        }

        return sum;
    }

    // The sums of the weights of this count and all higher ones. The unmet weights are differences, and telescope.
    private static Term TailFrom(int count, GeometricTail tail)
    {
        double mass = tail.AtRandom * tail.ShareFrom(count);
        double unmetWeight = tail.AtArrival * tail.Hazard * tail.ShareFrom(count - 1);
        return new(default, new(0, mass, mass * tail.MeanExcess), new(0, unmetWeight, unmetWeight * tail.MeanExcess));
    }

    private Term[] Table(CustomerCount count, int length, Term rest)
    {
        Term[] table = new Term[length + 1];
        table[length] = rest;
        for (int i = length - 1; i >= 0; i--)
        {
            // A customer's unmet amount is the backlog after them less the backlog before.
            var (mass, massAtArrival) = count.Masses(i);
            double unmetWeight = (i > 0 ? count.Masses(i - 1).AtArrival : 0) - massAtArrival;
            Term above = table[i + 1];
            IncompleteGamma demand = new((first + i) * shape);
            table[i] = new(demand, above.Mass.PrecededBy(mass), above.UnmetWeight.PrecededBy(unmetWeight));
        }

        return table;
    }

    private double MostDemandOf(double count) =>
        count + (DeviationsReached * Math.Sqrt(count / shape)) + (ScalesReached / shape);

    // Solves n − z√(n/shape) = x, a quadratic in √n.
    private int CountSurelyAbove(double x)
    {
        double half = DeviationsReached / (2 * Math.Sqrt(shape));
        double root = half + Math.Sqrt(x + (half * half));
        return (int)Math.Ceiling(root * root);
    }

    private double DecayTo(double x) => Math.Exp(-tailRate * (x - ExponentialFrom));

    // Only the counts whose demand can be near x need a gamma function.
    private Shortfall SumOfTerms(double x)
    {
        // No customers make no demand.
        int lowest = first == 0 ? 1 : 0;
        int nearest = (int)Math.Clamp(Math.Ceiling(x) - first, lowest, terms.Length - 1);
        Shortfall sum = default;
        double exceeds = 1;
        for (int i = nearest - 1; i >= lowest && exceeds > Negligible; i--)
        {
            exceeds = AddTerm(i, x, ref sum).Upper;
        }

        int next = nearest;
        double doubt = 1;
        while (next < terms.Length - 1 && doubt > Negligible)
        {
            double fallsShort = AddTerm(next, x, ref sum).Lower;
            next++;
            doubt = fallsShort * (terms[next].Mass.Onwards + Math.Abs(terms[next].UnmetWeight.Onwards));
        }

        return CertainFrom(next, x, sum);
    }

    private int InTable(int index) => Math.Clamp(index, 0, terms.Length - 1);

    // Like AddTerm, but with the weights of all the counts that lie from 1 to so many sizes below this one.
    private (double Lower, double Upper) AddPooledTerm(int index, int sizes, double x, ref Shortfall sum)
    {
        ref Term from = ref terms[InTable(index - sizes)];
        ref Term to = ref terms[InTable(index)];
        double mass = from.Mass.Onwards - to.Mass.Onwards;
        double unmetWeight = from.UnmetWeight.Onwards - to.UnmetWeight.Onwards;
        var (lower, upper, kernel) = new IncompleteGamma((first + index) * shape).At(x * shape);
        double loss = (kernel / shape) - ((x - first - index) * upper);
        sum += new Shortfall(mass * upper, mass * loss, unmetWeight * loss);
        return (lower, upper);
    }

    // Returns the chances that this count's demand is below and above x.
    private (double Lower, double Upper) AddTerm(int index, double x, ref Shortfall sum)
    {
        ref Term term = ref terms[index];
        var (lower, upper, kernel) = term.Demand.At(x * shape);
        double loss = (kernel / shape) - ((x - first - index) * upper);
        sum += new Shortfall(term.Mass.Own * upper, term.Mass.Own * loss, term.UnmetWeight.Own * loss);
        return (lower, upper);
    }

    // Adds the counts from this index on. Their demands exceed x for certain, so their losses are linear.
    private Shortfall CertainFrom(int index, double x, Shortfall sum = default)
    {
        ref Term rest = ref terms[index];
        double excess = first + index - x;
        return new(
            sum.Stockout + rest.Mass.Onwards,
            sum.Backlog + rest.Mass.Moment + (excess * rest.Mass.Onwards),
            sum.Unmet + rest.UnmetWeight.Moment + (excess * rest.UnmetWeight.Onwards));
    }

    /// <summary>One count of customers.</summary>
    /// <param name="Demand">The sum of their sizes.</param>
    /// <param name="Mass">Its chance, seen from a random instant.</param>
    /// <param name="UnmetWeight">The weight of its loss in a customer's unmet amount.</param>
    private readonly record struct Term(IncompleteGamma Demand, Weight Mass, Weight UnmetWeight);

    /// <summary>A count's weight, with sums over it and all higher counts.</summary>
    /// <param name="Own">Of this count alone.</param>
    /// <param name="Onwards">The sum of the weights.</param>
    /// <param name="Moment">The sum of each weight times its count's excess over this one.</param>
    private readonly record struct Weight(double Own, double Onwards, double Moment)
    {
        /// <summary>The same for the count one lower, whose own weight is given.</summary>
        public Weight PrecededBy(double own) => new(own, Onwards + own, Moment + Onwards);
    }
}
