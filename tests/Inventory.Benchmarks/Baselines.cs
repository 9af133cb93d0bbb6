using Inventory.Models.Perishable;
using MathNet.Numerics;

namespace Inventory.Benchmarks;

// The sources' own algorithms, written plainly on MathNet.
internal static class Baselines
{
    public static double LatestFeasibleCost(PerishableItem item, int q, int r, double limit)
    {
        var (rate, lead, life, orderCost, holding, perishing) = item;
        double F(int k, double t) => SpecialFunctions.GammaLowerRegularized(k, rate * t);
        double Sum(int from, int to, Func<int, double> term) => Enumerable.Range(from, to - from + 1).Sum(term);
        double sold = Sum(1, q, k => F(k, life)), held = Sum(1, q, k => (q - k + 1) * F(k, life)) / rate, cost = double.PositiveInfinity;
        for (int low = 0, high = (int)Math.Round(100 * life); low <= high;)
        {
            int middle = (low + high) / 2;
            double time = middle / 100.0;
            double wait = (Sum(q - r + 1, q, k => F(k, Math.Min(time, life - lead)) * (1 - F(q - k + 1, lead))) + (time + lead < life ? sold - Sum(1, q, k => F(k, time + lead)) : 0)) / rate;
            double length = (Sum(1, q - r, k => F(k, time)) / rate) + lead + wait;
            (low, high, cost) = 1 - (sold / (rate * length)) <= limit
                ? (middle + 1, high, (orderCost + (holding * (held + (q * wait))) + (perishing * (q - sold))) / length)
                : (low, middle - 1, cost);
        }

        return cost;
    }
}
