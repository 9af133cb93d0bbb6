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

    private void Draw(string? line)
    {
        string live = Console.IsErrorRedirected ? "" : string.Join("   ", running.Select(task => $"{task.Key} {task.Value}"));
        live = live[..Math.Min(live.Length, 79)];
        Console.Error.Write((shown > 0 ? $"\r{new string(' ', shown)}\r" : "") + (line is null ? "" : line + Environment.NewLine) + live);
        shown = live.Length;
    }
}
