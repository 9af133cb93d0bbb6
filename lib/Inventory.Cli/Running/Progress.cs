namespace Inventory.Cli.Running;

/// <summary>Progress on standard error. A terminal also gets a live line with what is running now.</summary>
internal sealed class Progress
{
    private readonly SortedDictionary<string, string> running = new(StringComparer.Ordinal);
    private int shown;

    public void Update(string name, string state)
    {
        lock (running)
        {
            running[name] = state;
            Draw(null);
        }
    }

    public void Finish(string name, string? line)
    {
        lock (running)
        {
            running.Remove(name);
            Draw(line);
        }
    }

    /// <summary>Runs work that reports its share done. A log, which cannot redraw, gets a line for each quarter once the work proves slow.</summary>
    public T Bar<T>(string name, Func<Action<double>, T> work)
    {
        var clock = System.Diagnostics.Stopwatch.StartNew();
        int step = Console.IsErrorRedirected ? 25 : 1, last = 0;
        try
        {
            return work(share =>
            {
                int percent = (int)(100 * share) / step * step;
                if (percent > last && Interlocked.Exchange(ref last, percent) < percent)
                {
                    string bar = $"[{new string('#', percent / 4),-25}] {percent}%";
                    Update(name, bar);
                    Console.Error.Write(Console.IsErrorRedirected && clock.Elapsed.TotalSeconds > 2 ? $"{name} {bar}{Environment.NewLine}" : "");
                }
            });
        }
        finally
        {
            Finish(name, null);
        }
    }

    private void Draw(string? line)
    {
        string live = Console.IsErrorRedirected ? "" : string.Join("   ", running.Select(task => $"{task.Key} {task.Value}"));
        live = live[..Math.Min(live.Length, 79)];
        Console.Error.Write((shown > 0 ? $"\r{new string(' ', shown)}\r" : "") + (line is null ? "" : line + Environment.NewLine) + live);
        shown = live.Length;
    }
}
