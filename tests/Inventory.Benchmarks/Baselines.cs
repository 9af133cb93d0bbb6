using Inventory.Models.Perishable;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace Inventory.Benchmarks;

// The sources' own algorithms, written plainly on MathNet.
internal static class Baselines
{
    // A baseline that gave another answer would be no baseline.
    public static void Agree(double ours, double baseline, double tolerance = 1e-6)
    {
        if (!(Math.Abs(ours - baseline) <= tolerance * Math.Abs(ours)))
        {
            throw new InvalidOperationException($"The solver gives {ours} and its baseline {baseline}.");
        }
    }

    // Hadley and Whitin's iteration between Q and R.
    public static double FixedPoint(Func<double, double> quantile, Func<double, double> loss, double mean, double rate, double orderCost, double holding, double shortage)
    {
        double quantity = Math.Sqrt(2 * orderCost * rate / holding), last, reorderPoint;
        do
        {
            reorderPoint = quantile(1 - (holding * quantity / (shortage * rate)));
            (last, quantity) = (quantity, Math.Sqrt(2 * rate * (orderCost + (shortage * loss(reorderPoint))) / holding));
        }
        while (quantity - last > 1e-12 * quantity);
        return holding * (quantity + reorderPoint - mean);
    }

    public static double NormalLoss(double mean, double deviation, double x) =>
        (deviation * deviation * Normal.PDF(mean, deviation, x)) - ((x - mean) * Normal.CDF(-mean, deviation, -x));

    public static double GammaLoss(double shape, double scale, double x) => shape == 0 || x <= 0
        ? Math.Max(0, (shape * scale) - x)
        : (shape * scale * SpecialFunctions.GammaUpperRegularized(shape + 1, x / scale)) - (x * SpecialFunctions.GammaUpperRegularized(shape, x / scale));

    // The mean backlog of (s,S) with Poisson arrivals, by the midpoint rule over 400 cells of the renewal function.
    public static double RenewalBacklog(double customers, double shape, double scale, double s, double level)
    {
        double Renewal(double y) => 1 + Enumerable.Range(1, 60).Sum(j => Gamma.CDF(j * shape, 1 / scale, y));
        double Loss(double x) => Enumerable.Range(0, 40).Sum(n => Poisson.PMF(customers, n) * GammaLoss(n * shape, scale, x));
        double step = (level - s) / 400;
        double[] visits = [.. Enumerable.Range(0, 401).Select(cell => Renewal(cell * step))];
        return (Loss(level) + Enumerable.Range(0, 400).Sum(cell => (visits[cell + 1] - visits[cell]) * Loss(level - ((cell + 0.5) * step)))) / visits[^1];
    }

    // The paper's algorithm: step through T, and through Q for each T, until the lower bound passes the best cost.
    public static double RnqtByStepping(double rate, double deviation, double lead, double review, double order, double holding, double backorder)
    {
        double best = double.PositiveInfinity;
        for (int steps = 1; ; steps++)
        {
            double interval = steps / 10.0, floor = 0;
            for (double batch = 0, bound = 0; bound <= best; batch++)
            {
                double Over(Func<double, double> f, double r) => batch == 0 ? f(r) : Integrate.GaussLegendre(f, r, r + batch, 24) / batch;
                double Mean(Func<double, double, double, double> f, double r) =>
                    Integrate.GaussLegendre(t => Over(y => f(rate * (lead + t), deviation * Math.Sqrt(lead + t), y), r), 0, interval, 16) / interval;
                double r = Brent.FindRoot(r => Mean(Normal.CDF, r) - (backorder / (holding + backorder)), -batch - 100, (rate * (lead + interval)) + 100);
                bound = (review / interval) + (holding * (r + (batch / 2) - (rate * (lead + (interval / 2))))) + ((holding + backorder) * Mean(NormalLoss, r));
                best = Math.Min(best, bound + (order * Over(y => 1 - Normal.CDF(rate * interval, deviation * Math.Sqrt(interval), y), 0) / interval));
                floor = batch == 0 ? bound : floor;
            }

            if (floor > best)
            {
                return best;
            }
        }
    }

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
