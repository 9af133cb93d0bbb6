using System.Text.RegularExpressions;
using CsCheck;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Models.Tests.ContinuousReview;

public class NoteTests
{
    private static readonly Item Trap = new(Distribution.Normal(3000, 300), 100, 50, 0.1, new CostPerStockout(1000));
    private static readonly Item Ordinary = Items.Thesis(Distribution.Normal(100, 20), 70);

    [Fact]
    public void A_reorder_point_that_is_positive_only_on_paper_says_so()
    {
        static string Note(double deviation) =>
            Qr.Optimize(new(Distribution.Gamma(300, deviation), 3000, 30, 0.6, new CostPerUnit(3)), CostModel.SingleOrder).Note;
        Assert.Contains("only on paper", Note(10_000));
        Assert.DoesNotContain("only on paper", Note(600));
    }

    [Fact]
    public void A_trap_is_kept_and_explained_and_the_interior_optimum_is_named()
    {
        QrResult best = Qr.Optimize(Trap);
        Assert.Equal((0, Outcome.AtBound), (best.ReorderPoint, best.Outcome));
        Assert.Contains("a trap: a stock-out is charged once", best.Note);
        Assert.Contains("Q = 517, R = 3417, with a fill rate of 97.8%", best.Note);

        double interiorCost = BruteForce.Least(
            r => QrBruteForce.OverQuantities(Trap, q => Qr.Evaluate(Trap, q, r).Cost), BruteForce.Even(3000, 4000, 10));
        Assert.Contains(FormattableString.Invariant($"a cost of {interiorCost:G6}."), best.Note);
    }

    [Fact]
    public void Every_law_and_model_names_its_interior_optimum()
    {
        Distribution[] laws =
        [
            Distribution.Gamma(3000, 300), Distribution.LogNormal(3000, 300), Distribution.Weibull(3000, 300),
            Distribution.Poisson(3000), Distribution.NegativeBinomial(3000, 300), Distribution.Constant(3500),
            Distribution.Empirical([2900.0, 3000, 3100]), Distribution.Empirical([2900.5, 3000, 3100]),
        ];
        foreach (Distribution law in laws)
        {
            Item perStockout = Trap with { LeadTimeDemand = law };
            AssertNamesInterior(Qr.Optimize(perStockout));
            AssertNamesInterior(Qr.OptimizeReorderPoint(perStockout, law.StandardDeviation > 200 ? 1200 : 2000));

            Item perUnit = perStockout with { Shortage = new CostPerUnit(1.6) };
            AssertNamesInterior(Qr.Optimize(perUnit, CostModel.HadleyWhitin));
            AssertNamesInterior(MeanStock.Optimize(perUnit, StockFormula.HadleyWhitin));
            AssertNamesInterior(new LostSales(BackorderedShare: 1).Optimize(perUnit));
        }
    }

    [Fact]
    public void A_dip_hidden_by_the_bound_is_found_exactly_when_there_is_one()
    {
        int hidden = 0;
        int absent = 0;
        Gen.Select(Gen.OneOf(Items.PerUnit, QrItems.PerStockout), QrItems.Models).ForAll(1500, draw =>
        {
            var (item, model) = draw;
            var (best, interior) = QrSearch.Minimum(item, model);
            if (best.ReorderPoint > 0)
            {
                return;
            }

            double Cost(double r) => BestQuantity.Priced(item, r, model).Cost;
            Distribution law = item.LeadTimeDemand;
            if (interior is { ReorderPoint: var dip })
            {
                hidden++;
                double step = 1e-3 * Math.Min(law.StandardDeviation, dip);
                double lowestNearby = Math.Min(Cost(dip - step), Cost(dip + step));
                Assert.True(Cost(dip) <= lowestNearby + (1e-12 * Math.Abs(lowestNearby)), $"{dip} is no dip");
                return;
            }

            absent++;
            double[] costs = [.. QrBruteForce.ReorderPoints(law, 0).Order().Select(Cost)];
            Assert.All(costs.Zip(costs.Skip(1)), pair => Assert.True(
                pair.Second >= pair.First - (1e-4 * Math.Abs(pair.First)), $"the cost falls: {pair}"));
        });
        Assert.True(hidden > 20 && absent > 20, $"{hidden} hidden, {absent} absent");
    }

    [Fact]
    public void A_hidden_whole_dip_is_the_cheapest_policy_past_the_hump()
    {
        Gen<Item> items =
            from mean in Seeded.LogUniform(20, 150)
            from dispersion in Seeded.LogUniform(1, 4)
            from price in Seeded.LogUniform(30, 600)
            let law = Distribution.NegativeBinomial(mean, Math.Sqrt(mean * dispersion))
            select new Item(law, 1, 20, 1, new CostPerStockout(price));
        int hidden = 0;
        Gen.Select(items, QrItems.Models).ForAll(40, draw =>
        {
            var (item, model) = draw;
            double[] costs = [.. Enumerable.Range(0, 230).Select(
                r => QrBruteForce.LeastWholeCost(item, model, Enumerable.Range(1, 200), [r]))];
            int hump = Enumerable.Range(0, costs.Length - 1).FirstOrDefault(r => costs[r + 1] < costs[r], -1);
            bool hides = costs[0] == costs.Min() && hump > 0;
            hidden += hides ? 1 : 0;

            double? expected = hides ? Array.IndexOf(costs, costs[hump..].Min(), hump) : null;
            Assert.Equal(expected, QrSearch.Minimum(item, model).Interior?.ReorderPoint);
        });
        Assert.True(hidden > 0);
    }

    [Fact]
    public void Poor_service_at_the_bound_is_a_trap_even_with_no_interior_optimum()
    {
        string note = Qr.Optimize(Trap with { Shortage = new CostPerUnit(0.1) }).Note;
        Assert.Contains("a trap: a unit short is charged once", note);
        Assert.Contains("Give a service target", note);
    }

    [Fact]
    public void A_slow_mover_at_the_bound_is_no_trap()
    {
        string note = Qr.Optimize(new(Distribution.Poisson(0.02), 1, 50, 1, new CostPerUnit(20))).Note;
        Assert.StartsWith("R is at its bound of 0. The policy runs short in 2% of cycles", note);
    }

    [Fact]
    public void Poor_service_is_named_away_from_the_bound_too()
    {
        // The fill rate is s′/(s′ + h).
        Item cheapToWait = Ordinary with { Shortage = new CostPerUnitTime(0.2) };
        Assert.StartsWith("Only 25.0% of demand", Qr.Optimize(cheapToWait).Note);
    }

    [Theory]
    [InlineData(CostModel.HadleyWhitin)]
    [InlineData(CostModel.SingleOrder)]
    [InlineData(CostModel.LongRun)]
    public void Free_shortages_put_the_reorder_point_at_its_bound_and_say_so(CostModel model)
    {
        Item item = Items.Thesis(Distribution.Gamma(100, 150), 70) with { Shortage = new CostPerUnit(0) };
        QrResult best = Qr.Optimize(item, model);
        Assert.Equal((0, Outcome.AtBound), (best.ReorderPoint, best.Outcome));
        Assert.Contains("backordering all demand", best.Note);
    }

    [Fact]
    public void Notes_name_the_strained_assumption()
    {
        Item smallBatches = Ordinary with { OrderCost = 1 };
        Assert.Empty(Qr.Optimize(Ordinary, CostModel.SingleOrder).Note);
        Assert.Contains("one order outstanding", Qr.Optimize(smallBatches, CostModel.SingleOrder).Note);
        Assert.Contains("negative 16%", Qr.Optimize(Items.Thesis(Distribution.Normal(100, 100), 70)).Note);
    }

    [Fact]
    public void A_cost_that_misses_the_true_one_gives_the_true_one() =>
        Gen.Select(Items.PerUnit, QrItems.Models).ForAll(1000, draw =>
        {
            var (item, model) = draw;
            QrResult best = Qr.Optimize(item, model);
            double trueCost = Qr.Evaluate(item, best.OrderQuantity, best.ReorderPoint).Cost;
            if (Math.Abs(best.Cost - trueCost) > 0.01 * trueCost)
            {
                string expected = FormattableString.Invariant($"the long-run cost is {trueCost:G6}");
                Assert.Contains(expected, best.Note);
                Assert.Contains(expected, Qr.Evaluate(item, best.OrderQuantity, best.ReorderPoint, model).Note);
            }
        });

    [Fact]
    public void A_negative_stock_or_cost_is_called_impossible()
    {
        Assert.Contains("stock and the cost are negative", Qr.Optimize(Trap, CostModel.HadleyWhitin).Note);
        Assert.Contains("stock is negative", Qr.Evaluate(Ordinary, 100, 20, CostModel.HadleyWhitin).Note);
        Assert.Contains("stock is negative", new LostSales(BackorderedShare: 1).Evaluate(Ordinary, 100, 20).Note);
    }

    [Fact]
    public void The_approximate_models_say_so()
    {
        Assert.Contains("approximate", new LostSales().Optimize(Ordinary).Note);

        QrResult cheapToLose = new LostSales().Optimize(Ordinary with { Shortage = new CostPerUnit(0) });
        Assert.Equal(Outcome.AtBound, cheapToLose.Outcome);
        Assert.StartsWith("R is at its bound of 0.", cheapToLose.Note);

        QrResult lauLau = MeanStock.Optimize(Ordinary with { OrderCost = 5 }, StockFormula.LauLau);
        double stock = Qr.Evaluate(Ordinary, lauLau.OrderQuantity, lauLau.ReorderPoint).MeanStock;
        Assert.Contains(FormattableString.Invariant($"the true one is {stock:G6}"), lauLau.Note);
    }

    [Theory]
    [InlineData(0, "the shortest on offer")]
    [InlineData(1e6, "the longest on offer")]
    public void A_lead_time_at_a_bound_says_so(double costPerDay, string expected)
    {
        var crashing = Crashing.Piecewise(new LeadTimeComponent(20, 5, costPerDay));
        Item At(double days) => Ordinary with { LeadTimeDemand = Distribution.Normal(10 * days, 3 * Math.Sqrt(days)) };
        Assert.Contains(expected, crashing.Optimize(At, item => Qr.Optimize(item)).Policy.Note);
    }

    private static void AssertNamesInterior(QrResult best)
    {
        const string Pattern = @"a trap: .* The interior optimum is Q = [\d.]+, R = [23]\d\d\d[,.]";
        Assert.True(best.Outcome == Outcome.AtBound && Regex.IsMatch(best.Note, Pattern), $"{best}");
    }
}
