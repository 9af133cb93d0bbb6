using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>The demand V in a lead time, in mean sizes: a mixture of gammas over the number of customers.</summary>
internal sealed class LeadTimeMixture
{
    private const double Negligible = 1e-14;

    private readonly double shape;
    private readonly int first;
    private readonly Term[] terms;

    public LeadTimeMixture(CustomerCount count, double shape)
    {
        (this.shape, first, terms) = (shape, count.First, new Term[count.AtRandom.Length + 1]);
        for (int i = terms.Length - 2; i >= 0; i--)
        {
            // A customer's unmet amount is the backlog after them less the backlog before.
            double random = count.AtRandom[i], arrival = (i > 0 ? count.AtArrival[i - 1] : 0) - count.AtArrival[i];
            Term above = terms[i + 1];
            terms[i] = new(new((first + i) * shape), random, arrival, above.Mass + random, above.Loss + above.Mass, above.Step + arrival, above.Unmet + above.Step);
        }

        double last = first + terms.Length;
        (Low, High) = (Math.Max(0, first - (9 * Math.Sqrt(first / shape))), last + (9 * Math.Sqrt(last / shape)) + (30 / shape));
    }

    /// <summary>V all but surely lies between this and <see cref="High"/>.</summary>
    public double Low { get; }

    public double High { get; }

    /// <summary>With a position of x a lead time ago: the chance of no stock, the mean backlog, and the mean unmet part of a customer's demand.</summary>
    public (double Out, double Backlog, double Unmet) At(double x)
    {
        double empty = 0, backlog = 0, unmet = 0;
        int i = 0;
        if (x > 0)
        {
            int least = first == 0 ? 1 : 0, middle = (int)Math.Clamp(Math.Ceiling(x) - first, least, terms.Length - 1);
            (double Lower, double Upper) Add(int index)
            {
                ref Term term = ref terms[index];
                var (lower, upper, kernel) = term.Gamma.At(x * shape);
                double loss = (kernel / shape) - ((x - first - index) * upper);
                (empty, backlog, unmet) = (empty + (term.Random * upper), backlog + (term.Random * loss), unmet + (term.Arrival * loss));
                return (lower, upper);
            }

            for (i = middle - 1; i >= least && Add(i).Upper > Negligible;)
            {
                i--;
            }

            i = middle;
            for (double doubt = 1; i < terms.Length - 1 && doubt > Negligible; i++)
            {
                doubt = Add(i).Lower * (terms[i + 1].Mass + Math.Abs(terms[i + 1].Step));
            }
        }

        // The remaining sums exceed x for certain, so their losses are linear.
        ref Term rest = ref terms[i];
        return (empty + rest.Mass, backlog + rest.Loss + ((first + i - x) * rest.Mass), unmet + rest.Unmet + ((first + i - x) * rest.Step));
    }

    // The last four are sums from this count upwards: of each weight, and of the weight times the count's excess over this one.
    private readonly record struct Term(IncompleteGamma Gamma, double Random, double Arrival, double Mass, double Loss, double Step, double Unmet);
}
