using CsCheck;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Models.Tests.ContinuousReview;

public class VariantTests
{
    private static readonly Item Sample = Items.Thesis(Distribution.Normal(100, 20), 70);

    [Fact]
    public void Lost_sales_optima_match_a_brute_force_search() =>
        Gen.Select(Items.PerUnit, Seeded.Pick(0, 0.4, 1)).ForAll(60, draw =>
        {
            var (item, share) = draw;
            LostSales model = new(share, item.CostPerUnitShort);
            IEnumerable<double> reorderPoints = BruteForce.Even(0.001, 0.9999, 60)
                .Select(item.LeadTimeDemand.Quantile)
                .Where(r => r > 1e-20)
                .Append(0);
            double Cost(double r) => QrBruteForce.OverQuantities(item, q => model.Evaluate(item, q, r).Cost);
            QrBruteForce.AssertNoWorse(BruteForce.Least(Cost, reorderPoints), model.Optimize(item));
        });

    [Fact]
    public void The_lost_sales_optimum_meets_its_first_order_condition()
    {
        QrResult best = new LostSales(0.25, 2).Optimize(Sample);
        double held = 0.6 * best.OrderQuantity;
        Near.Relative(held / ((3 * 300) + (2 * 300 * 0.75) + (held * 0.75)), 1 - best.CycleService, 1e-6);

        double allWaiting = Qr.Optimize(Sample, CostModel.HadleyWhitin).Cost;
        Near.Relative(allWaiting, new LostSales(1, 2).Optimize(Sample).Cost, 1e-12);
    }

    [Fact]
    public void Each_stock_formula_is_optimised_and_they_meet_when_service_is_high()
    {
        Distribution law = Sample.LeadTimeDemand;
        foreach (StockFormula formula in Enum.GetValues<StockFormula>().Skip(1))
        {
            double Cost(double q, double r) =>
                ((70 + (3 * law.Loss(r))) * 300 / q) + (0.6 * MeanStock.Of(law, q, r, formula));
            double LeastAt(double r) => BruteForce.Least(q => Cost(q, r), BruteForce.Even(100, 900, 8));

            double searched = BruteForce.Least(LeastAt, BruteForce.Even(0, 200, 20));
            Near.Relative(searched, MeanStock.Optimize(Sample, formula).Cost, 1e-9);
            Assert.Equal(formula == StockFormula.LauLau ? 225 : 200, MeanStock.Of(law, 200, 200, formula), 1e-5);
        }
    }

    [Fact]
    public void Crashing_buys_the_cheapest_days_first_and_stops_at_a_corner()
    {
        var crashing = Crashing.Piecewise(new(16, 9, 5), new(20, 6, 0.4), new(20, 6, 1.2));
        int[] corners = [56, 42, 28, 21];
        Assert.Equal([0, 5.6, 22.4, 57.4], corners.Select(days => Math.Round(crashing.Cost(days), 9)));

        StationaryDemand daily = new("normal", 600.0 / 364, 2.65);
        Item At(double days) => new(daily.Over(days), 600, 200, 20, new CostPerUnit(50));
        QrResult Solve(Item item) => new LostSales(0.5, 150).Optimize(item);
        Assert.Equal(
            Enumerable.Range(21, 36).MinBy(days => Solve(At(days) with { OrderCost = 200 + crashing.Cost(days) }).Cost),
            crashing.Optimize(At, Solve).LeadTime);
    }
}
